package io.jobdeck.sort.control;

import io.jobdeck.sort.card.Item;
import io.jobdeck.sort.card.Symbols;
import io.jobdeck.sort.condition.ShortRecords;
import io.jobdeck.sort.outfil.Outfil;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The options of a run. They are offered from the highest source to the lowest, and of each the first offer counts. */
public final class Options {

    /** Operands that tune a mainframe or its listing, and change no record. They are accepted and have no effect. */
    public static final Set<String> TUNING = Set.of("""
            ALTWK ARESALL ARESINV AVGRLEN BALANCE BALN BMSG BSAM CALCAREA CASCADE CFW CHECK CHKPT CINV CKPT CMP
            COBEXIT COMMAREA CORE CPU CRCX DIAG DSA DSPSIZE DUMP DYNALLOC DYNAPCT DYNSPC ELAP EQUALS ERASE EXCPVR
            EXITCK FILES FILNM HIPRMAX INCOR INCORE IO IOERR L5 L6 L7 LABEL LISTX LRGSORT MAINSIZE MOSIZE
            MOWRK NOBLKSET NOCFW NOCHECK NOCINV NOCOMMAREA NODIAG NODUMP NOEQUALS NOERASE NOINC NOIOERR NOLISTX
            NOMOWRK NOOUTREL NOOUTSEC NORESET NORLSOUT NOSNAP NOSTIMER NOVERIFY NOVSAMEMT NOVSAMIO NOWRKREL NOWRKSEC
            NOZSORT ODMAXBF OPT ORDER OSCL OUTREL OUTSEC PEER POLY PRINT PRINT121 RELEASE RESALL RESERVE RESERVEX
            RESET RESINV RLSOUT ROUTE SDB SECOND SIZE SMF SORTWK SPANINC STORAGE TP USEWKDD VERIFY VSAMEMT VSAMIO
            VSCORE VSCORET WORK WORKNM WRKREL WRKSEC ZSORT
            """.split("\\s+"));

    private static final List<String> SWITCHES =
            List.of("ABEND", "CHALT", "LIST", "SOLRF", "SZERO", "VLLONG", "VLSCMP", "VLSHRT", "ZDPRINT");
    private static final Map<String, String> SYNONYMS = Map.of(
            "CENTWIN", "Y2PAST", "CENTURY", "Y2PAST", "NZDPRINT", "NOZDPRINT", "NORC16", "NOABEND", "MSGDD", "MSGDDN");
    private static final int DEFAULT_YEARS_PAST = 80;

    private final Symbols symbols;
    private final Map<String, Boolean> switches = new HashMap<>();
    private final Map<String, Item> values = new HashMap<>();

    Options(Symbols symbols) {
        this.symbols = symbols;
    }

    /** Whether DFSORT takes this option only from PARM, DFSPARM or a calling program. */
    static boolean namesDds(Item operand) {
        return List.of("SORTIN", "SORTOUT", "SORTDD", "MSGDDN", "MSGDD", "MERGEIN")
                .contains(operand.keyword());
    }

    public void offer(Item operand, String owner) {
        String name = SYNONYMS.getOrDefault(operand.keyword(), operand.keyword());
        String positive = name.startsWith("NO") ? name.substring(2) : name;
        if (SWITCHES.contains(positive)) {
            boolean affirmed =
                    !operand.hasValue() || operand.value().oneOf("YES", "NO").equals("YES");
            switches.putIfAbsent(positive, name.equals(positive) == affirmed);
        } else if (operand.is("RC16=ABE")) {
            switches.putIfAbsent("ABEND", true);
        } else if (name.equals("FLAG") || name.equals("NOFLAG")) {
            String level = name.equals("NOFLAG")
                    ? "NONE"
                    : operand.value().oneOf("I", "U").equals("I") ? "ALL" : "CRITICAL";
            values.putIfAbsent("MSGPRT", operand.replacedBy(level));
        } else if (name.equals("MSG")) {
            // The old form: all, critical or no messages, then P for the printer or C for the console.
            char level = operand.value()
                    .oneOf("AP", "AC", "CP", "CC", "PC", "AB", "CB", "NO")
                    .charAt(0);
            values.putIfAbsent("MSGPRT", operand.replacedBy(level == 'N' ? "NONE" : level == 'C' ? "CRITICAL" : "ALL"));
        } else if (!TUNING.contains(name)) {
            check(name, operand, owner);
            values.putIfAbsent(name, operand.value().inner());
        }
    }

    private void check(String name, Item operand, String owner) {
        switch (name) {
            case "SKIPREC" -> symbols.count(operand.value(), name, 0, Item.MAX_COUNT);
            case "STOPAFT" -> symbols.count(operand.value(), name, 1, Item.MAX_COUNT);
            case "NULLOUT", "NULLOFL", "OVFLO", "PAD", "TRUNC" -> Outfil.returnCode(operand.value());
            case "MSGPRT" -> operand.value().oneOf("ALL", "CRITICAL", "NONE");
            case "SORTIN", "SORTOUT", "SORTDD", "MSGDDN", "MERGEIN", "FILSZ" -> operand.value();
            case "Y2PAST" -> {
                int year = operand.value().number(name, 0, 3000);
                if (year > 100 && year < 1000) {
                    throw operand.value().expected("0 to 100 years back, or a year from 1000 to 3000");
                }
            }
            case "LOCALE", "EFS", "E15", "E35" -> {
                if (!operand.value().is("NONE")) {
                    throw operand.unsupported(name + "= needs a program or a locale of the mainframe");
                }
            }
            case "VLTEST", "VLTESTI" ->
                throw operand.unsupported("Syncsort's " + name + "; VLSHRT and VLSCMP allow short records");
            default -> throw operand.unknownOperand(owner);
        }
    }

    /** Whether a switch is on that is off by default. */
    public boolean isOn(String name) {
        return switches.getOrDefault(name, false);
    }

    /** Whether a switch is off that is on by default. */
    public boolean isOff(String name) {
        return !switches.getOrDefault(name, true);
    }

    public Optional<Item> value(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public String text(String name, String otherwise) {
        return value(name).map(Item::text).orElse(otherwise);
    }

    public long count(String name, long otherwise) {
        return value(name)
                .map(value -> symbols.count(value, name, 0, Item.MAX_COUNT))
                .orElse(otherwise);
    }

    public int returnCode(String name) {
        return value(name).map(Outfil::returnCode).orElse(0);
    }

    /** The first four letters of the usual DD names. */
    public String prefix() {
        return text("SORTDD", "SORT");
    }

    public ShortRecords shortRecords() {
        return isOn("VLSCMP") ? ShortRecords.PAD : isOn("VLSHRT") ? ShortRecords.FALSE : ShortRecords.REFUSE;
    }

    int firstYear(int thisYear) {
        int past = (int) count("Y2PAST", DEFAULT_YEARS_PAST);
        return past <= 100 ? thisYear - past : past;
    }
}
