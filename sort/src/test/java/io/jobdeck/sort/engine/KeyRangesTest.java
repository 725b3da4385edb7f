package io.jobdeck.sort.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeyRangesTest {

    static IntStream seeds() {
        return IntStream.range(0, 100);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void countsTheBoundsBelowAKey(int seed) {
        Random random = new Random(seed);
        byte[] model = new byte[1 + random.nextInt(24)];
        random.nextBytes(model);
        int shared = random.nextInt(model.length + 1);
        int variety = random.nextBoolean() ? 2 : 256;
        byte[][] bounds = Stream.generate(() -> changed(model, shared, variety, random))
                .limit(1 + random.nextInt(300))
                .sorted(Arrays::compareUnsigned)
                .toArray(byte[][]::new);
        KeyRanges ranges = new KeyRanges(bounds);

        for (int i = 0; i < 300; i++) {
            byte[] near = bounds[random.nextInt(bounds.length)];
            byte[] key = changed(near, random.nextInt(model.length + 1), variety, random);
            byte[] amidOthers = new byte[3 + key.length + Long.BYTES];
            random.nextBytes(amidOthers);
            System.arraycopy(key, 0, amidOthers, 3, key.length);

            assertThat((long) ranges.rangeOf(amidOthers, 3))
                    .isEqualTo(Stream.of(bounds)
                            .filter(bound -> Arrays.compareUnsigned(bound, key) < 0)
                            .count());
        }
    }

    private static byte[] changed(byte[] model, int from, int variety, Random random) {
        byte[] key = model.clone();
        for (int i = from; i < key.length; i++) {
            key[i] = (byte) -random.nextInt(variety);
        }
        return key;
    }
}
