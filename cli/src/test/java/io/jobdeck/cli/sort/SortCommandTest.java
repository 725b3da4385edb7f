package io.jobdeck.cli.sort;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.jobdeck.cli.Shell;
import io.jobdeck.sort.engine.Progress;
import io.jobdeck.workfiles.store.AtomicFile;
import io.jobdeck.workfiles.store.Folders;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortCommandTest {

    private static final String BY_LETTER = "SORT FIELDS=(1,1,CH,A)";

    @TempDir
    Path folder;

    @Test
    void sortsLinesInTheOrderOfTheCodePage() {
        assertThat(sort("1\nB\na\n", "--text", BY_LETTER).out()).isEqualTo("a\nB\n1\n");
        assertThat(sort("1\nB\na\n", "--text", "--code-page", "ISO-8859-1", BY_LETTER)
                        .out())
                .isEqualTo("1\nB\na\n");
    }

    @Test
    void makesRecordsAsLongAsTheLongestLine() {
        String wide = "A".repeat(200);

        assertThat(sort("B\n" + wide, "--text", BY_LETTER).out()).isEqualTo(wide + "\nB\n");
        assertThat(folder.resolve("work")).isEmptyDirectory();
    }

    @Test
    void sortsABinaryFileInPlace() {
        String file = file("data", "c1a2b3");

        assertThat(sort("", "--in", file, "--out", file, "--lrecl", "2", "--memory", "1k", BY_LETTER)
                        .status())
                .isZero();
        assertThat(Path.of(file)).hasContent("a2b3c1");
    }

    @Test
    void readsSeveralInputsAsOneOrMergesOrJoinsThem() {
        String[] inputs = {"--text", "--in", file("one", "A 1\nC 2\n"), "--in", file("two", "B 3\nC 4\n")};

        assertThat(sort("", with(inputs, "OPTION COPY")).out()).isEqualTo("A 1\nC 2\nB 3\nC 4\n");
        assertThat(sort("", with(inputs, "MERGE FIELDS=(1,1,CH,A) SUM FIELDS=(3,1,ZD)"))
                        .out())
                .isEqualTo("A 1\nB 3\nC 6\n");
        String join =
                "JOINKEYS FILE=F1,FIELDS=(1,1,A) JOINKEYS FILE=F2,FIELDS=(1,1,A) REFORMAT FIELDS=(F1:1,3,F2:2,2) OPTION COPY";
        assertThat(sort("", with(inputs, join)).out()).isEqualTo("C 2 4\n");
    }

    @Test
    void takesCardsAndSymbolsAndWritesNamedOutputs() {
        String cards = file("cards", "  SORT FIELDS=(KIND,D)  a remark\n  OUTFIL FNAMES=LOW,INCLUDE=(KIND,LT,C'C')\n");

        Shell.Result call = sort(
                "A\nC\nB\n",
                "--text",
                "--cards",
                cards,
                "--symnames",
                file("names", "KIND,1,1,CH"),
                "--dd",
                "low=" + folder + "/low",
                "--listing");

        assertThat(folder.resolve("low")).hasContent("B\nA");
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("RECORDS - IN: 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SORT FIELDS=(1,1,XX,A)                     | statements:1:18
            MERGE FIELDS=(1,1,CH,D)                    | record 3 of SORTIN01 is out of sequence
            SORT FIELDS=(1,1,CH,A) SUM FIELDS=(2,1,ZD) | record 2 of SORTIN holds X'4B'
            SORT FIELDS=(3,1,CH,A),SKIPREC=1 SUM FIELDS=(2,1,ZD) | record 2 of SORTIN holds X'4B'
            """)
    void endsWith16AndLeavesTheOutputAsItWas(String statements, String message) {
        String output = file("out/result", "before");

        Shell.Result call = sort("A1\nA.\nB1\n", "--text", "--out", output, statements);

        assertThat(call.status()).isEqualTo(16);
        assertThat(call.err()).contains(message);
        assertThat(Folders.list(folder.resolve("out")))
                .singleElement()
                .satisfies(left -> assertThat(left).hasContent("before"));
    }

    @Test
    void endsWithTheCodeThatAnOptionAsksFor() {
        assertThat(sort("", "--lrecl", "1", "OPTION COPY,NULLOUT=RC4").status()).isEqualTo(4);
    }

    @Test
    void drawsABarOnlyForALongSortAndClearsIt() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        try (SortProgress bar = new SortProgress(new PrintStream(screen, true, UTF_8))) {
            bar.at(Progress.Phase.READING, 1 << 20, 1 << 30);
            assertThat(screen.size()).isZero();
            bar.at(Progress.Phase.READING, 1 << 29, 1 << 30);
        }

        assertThat(screen.toString(UTF_8))
                .contains("reading  50%")
                .endsWith("  \r")
                .doesNotContain("\n");
    }

    private static String[] with(String[] words, String last) {
        return Stream.concat(Stream.of(words), Stream.of(last)).toArray(String[]::new);
    }

    private String file(String name, String text) {
        AtomicFile.write(folder.resolve(name), text);
        return folder.resolve(name).toString();
    }

    private Shell.Result sort(String input, String... words) {
        Stream<String> start = Stream.of("sort", "--work-dir=" + folder.resolve("work"));
        return new Shell(folder)
                .feed(input, Stream.concat(start, Stream.of(words)).toArray(String[]::new));
    }
}
