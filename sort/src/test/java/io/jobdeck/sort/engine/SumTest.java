package io.jobdeck.sort.engine;

import static io.jobdeck.sort.engine.Records.PAGE;
import static io.jobdeck.sort.engine.Records.STANDARD;
import static io.jobdeck.sort.engine.Records.assertSame;
import static io.jobdeck.sort.engine.Records.characters;
import static io.jobdeck.sort.engine.Records.sort;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jobdeck.sort.key.Collation;
import io.jobdeck.sort.key.KeyField;
import io.jobdeck.sort.key.KeyFormat;
import io.jobdeck.sort.key.SortKey;
import io.jobdeck.workfiles.codepage.CodePage;
import io.jobdeck.workfiles.dd.Abend;
import io.jobdeck.workfiles.number.Binary;
import io.jobdeck.workfiles.number.Packed;
import io.jobdeck.workfiles.number.Zoned;
import io.jobdeck.workfiles.record.RecordFormat;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SumTest {

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}: {1} gives {2}")
    @CsvSource(delimiter = '|', textBlock = """
            PD | 123F 004A           | 127C
            PD | 123F                | 123F
            PD | 005D 005C           | 000C
            PD | 100C 001B           | 099C
            PD | 999D 001D           | 999D 001D
            PD | 700C 600C 400D      | 700C 200C
            PD | 999999999999999C 000000000000001C | 999999999999999C 000000000000001C
            ZD | F2F3C1 40F0F6       | F2F3F7
            ZD | F1D0 F0F3           | F0D7
            BI | FFFE 0001 0001      | FFFF 0001
            FI | 7FFF 0001 FFFE      | 7FFF FFFF
            FI | 8000 FFFF           | 8000 FFFF
            FL | 41100000 41200000   | 41300000
            FL | 41F00000 41100000   | 42100000
            FL | 41100000 C0F00000   | 40100000
            FL | 41100000 C1100000   | 00000000
            FL | 7FF00000 7FF00000   | 7FF00000 7FF00000
            FL | 4110000000000000 C080000000000000 | 4080000000000000
            FL | 41100000000000003300000000000001 41100000000000003300000000000002 | 41200000000000003300000000000003
            """)
    void addsTheFieldsOfOneKey(KeyFormat format, String values, String totals) {
        assertThat(sumOneKey(format, values, STANDARD, true)).isEqualTo(totals);
    }

    @Test
    void signsAZonedTotalWithCUnderNzdprint() {
        assertThat(sumOneKey(KeyFormat.ZD, "F2F3F1 F3F0F6", STANDARD, false)).isEqualTo("F5F3C7");
    }

    @Test
    void addsZonedFieldsInAscii() {
        assertThat(sumOneKey(KeyFormat.ZD, "314A 3032 3071", Collation.standard(CodePage.LATIN_1), true))
                .isEqualTo("3170");
    }

    @ParameterizedTest
    @CsvSource({
        "PD, 001C 002C 0A3C, 3, 0A3C",
        "PD, 0012 002C, 1, 0012",
        "ZD, F3F0F5 F34BF5, 2, F34BF5",
        "ZD, F1F1 4040, 2, 4040"
    })
    void abendsOnABadDigitOrSignAndNamesTheRecord(KeyFormat format, String values, int record, String bytes) {
        assertThatThrownBy(() -> sumOneKey(format, values, STANDARD, true))
                .isInstanceOfSatisfying(
                        Abend.class, abend -> assertThat(abend.code()).isEqualTo("S0C7"))
                .hasMessageContainingAll("record " + record + " of the sort's input", "X'" + bytes + "'");
    }

    @Test
    void leavesABadFieldAloneIfNothingIsAddedToIt() {
        assertThat(sumOneKey(KeyFormat.PD, "4040", STANDARD, true)).isEqualTo("4040");
    }

    @Test
    void leavesShortRecordsUnsummedUnderVlshrt() {
        Collation collation = STANDARD.withShortRecords(true);
        Sum sum = new Sum(List.of(new SumField(5, 1, KeyFormat.PD)), collation, true);
        SortKey key = SortKey.of(List.of(KeyField.ascending(4, 1, KeyFormat.CH)), collation);
        List<byte[]> records = Stream.of("00060000C11C", "00060000C12C", "00050000C1", "00060000C14C")
                .map(HEX::parseHex)
                .toList();
        try (Sorter sorter = new Sorter(RecordShape.variable(6), key, SortResources.in(folder), sum)) {
            assertThat(sort(sorter, records))
                    .map(HEX::formatHex)
                    .containsExactly("00060000C13C", "00050000C1", "00060000C14C");
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    /** The table of totals lasts to the end, fills up, meets an overflow or is ruled out by XSUM: the bytes stay the same. */
    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithSummingAfterANaiveSort(int seed) {
        Random random = new Random(seed);
        List<SumField> fields = new ArrayList<>(List.of(randomField(random, 4)));
        for (int i = random.nextInt(3); i > 0; i--) {
            fields.add(randomField(random, fields.get(fields.size() - 1).end()));
        }
        List<byte[]> records = randomRecords(random, fields);
        List<byte[]> deleted = new ArrayList<>();
        List<byte[]> expected = naiveSum(records, fields, deleted);
        long keys = records.stream()
                .map(record -> Binary.unsigned(record, 0, 2))
                .distinct()
                .count();

        for (long memory : new long[] {1 << 26, 1 << 14, 0}) {
            Sum sum = new Sum(fields, STANDARD, true);
            List<byte[]> discards = new ArrayList<>();
            if (memory == 0) {
                sum.discardingTo(
                        (array, offset, length) -> discards.add(Arrays.copyOfRange(array, offset, offset + length)));
            }
            SortResources resources = SortResources.in(folder).withMemory(memory == 0 ? 1 << 20 : memory);
            try (Sorter sorter =
                    new Sorter(RecordShape.fixed(records.get(0).length), characters(0, 2), resources, sum)) {
                assertSame(seed % 2 == 0 ? sort(sorter, records) : sortFromCursor(sorter, records), expected);
            }
            assertSame(discards, memory == 0 ? deleted : List.of());
            assertThat(sum.deleted()).isEqualTo(deleted.size());
            assertThat(sum.overflows()).isEqualTo(expected.size() - keys);
        }
    }

    private static List<byte[]> sortFromCursor(Sorter sorter, List<byte[]> records) {
        sorter.addAll("IN", Records.cursor(records, RecordFormat.fixed(records.get(0).length)));
        return Records.drain(sorter.sorted());
    }

    @Test
    void keepsTheFirstRecordOfEachKeyWithoutSpillingIfKeysAreFew() {
        List<byte[]> records = IntStream.range(0, 50_000)
                .mapToObj(i -> PAGE.encode((char) ('C' - i % 3) + "" + i, 8))
                .toList();
        SortResources resources = SortResources.in(folder).withMemory(1 << 16);
        try (Sorter sorter =
                new Sorter(RecordShape.fixed(8), characters(0, 1), resources, new Sum(List.of(), STANDARD, true))) {
            assertThat(sort(sorter, records))
                    .map(record -> PAGE.decode(record).strip())
                    .containsExactly("A2", "B1", "C0");
            assertThat(sorter.statistics().workBytes()).isZero();
        }
    }

    private String sumOneKey(KeyFormat format, String values, Collation collation, boolean printable) {
        List<byte[]> records = Stream.of(values.split(" "))
                .map(value -> HEX.parseHex("C1" + value))
                .toList();
        int length = records.get(0).length;
        Sum sum = new Sum(List.of(new SumField(1, length - 1, format)), collation, printable);
        try (Sorter sorter = new Sorter(RecordShape.fixed(length), characters(0, 1), SortResources.in(folder), sum)) {
            return sort(sorter, records).stream()
                    .map(record -> HEX.formatHex(record, 1, length))
                    .collect(Collectors.joining(" "));
        }
    }

    private static SumField randomField(Random random, int offset) {
        return switch (random.nextInt(5)) {
            case 0 -> new SumField(offset, 2 << random.nextInt(3), KeyFormat.BI);
            case 1 -> new SumField(offset, 2 << random.nextInt(3), KeyFormat.FI);
            case 2 -> new SumField(offset, 1 + random.nextInt(31), KeyFormat.ZD);
            default -> new SumField(offset, 1 + random.nextInt(16), KeyFormat.PD);
        };
    }

    private static List<byte[]> randomRecords(Random random, List<SumField> fields) {
        int keys = 1 + random.nextInt(400);
        int headroom = random.nextInt(12);
        List<byte[]> records = new ArrayList<>();
        for (int number = 0; number < 800; number++) {
            byte[] record = new byte[fields.get(fields.size() - 1).end()];
            Binary.put((long) random.nextInt(keys) << 16 | number, record, 0, 4);
            for (SumField field : fields) {
                int bits = field.format() == KeyFormat.ZD ? 3 * field.length() : 7 * field.length() - 4;
                BigInteger value;
                do {
                    value = new BigInteger(Math.max(1, bits + 4 - headroom), random);
                } while (!put(random.nextBoolean() ? value : value.negate(), record, field));
            }
            records.add(record);
        }
        return records;
    }

    private static List<byte[]> naiveSum(List<byte[]> records, List<SumField> fields, List<byte[]> deleted) {
        List<byte[]> totals = new ArrayList<>();
        for (byte[] record : records.stream()
                .sorted(Comparator.comparing(bytes -> Binary.unsigned(bytes, 0, 2)))
                .toList()) {
            byte[] total =
                    totals.isEmpty() ? null : totals.get(totals.size() - 1).clone();
            if (total != null
                    && Arrays.equals(total, 0, 2, record, 0, 2)
                    && fields.stream()
                            .allMatch(field -> put(get(total, field).add(get(record, field)), total, field))) {
                totals.set(totals.size() - 1, total);
                deleted.add(record);
            } else {
                totals.add(record);
            }
        }
        return totals;
    }

    private static BigInteger get(byte[] record, SumField field) {
        return switch (field.format()) {
            case PD -> Packed.toBigInteger(record, field.offset(), field.length());
            case ZD -> Zoned.EBCDIC.toBigInteger(record, field.offset(), field.length());
            case FI -> new BigInteger(record, field.offset(), field.length());
            default -> new BigInteger(1, record, field.offset(), field.length());
        };
    }

    private static boolean put(BigInteger value, byte[] record, SumField field) {
        switch (field.format()) {
            case PD -> Packed.put(value, record, field.offset(), field.length(), Packed.PLUS);
            case ZD -> Zoned.EBCDIC.put(value, record, field.offset(), field.length(), Packed.UNSIGNED);
            default -> Binary.put(value, record, field.offset(), field.length());
        }
        return get(record, field).equals(value);
    }
}
