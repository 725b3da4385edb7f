package io.jobdeck.sort.engine;

/** Gives the records of a chunk in key order. It serves for one filling of the chunk after another. */
final class SortedChunk implements BlockFiller {

    private final Chunk chunk;
    private final RadixSort order = new RadixSort();
    private Keys keys = new Keys(new byte[Long.BYTES], 0, 0);
    private int delivered;
    private int bytesLeft;

    SortedChunk(Chunk chunk) {
        this.chunk = chunk;
    }

    void sort() {
        keys = chunk.keys();
        order.sort(keys);
        delivered = 0;
        bytesLeft = chunk.size();
    }

    int bytesLeft() {
        return bytesLeft;
    }

    byte[] lowestKey() {
        return keys.copy(order.indexAt(0));
    }

    byte[] highestKey() {
        return keys.copy(order.indexAt(keys.count() - 1));
    }

    @Override
    public int fill(byte[] buffer) {
        int filled = 0;
        int place = delivered;
        for (int count = keys.count(); place < count; place++) {
            int index = order.indexAt(place);
            if (chunk.lengthOf(index) > buffer.length - filled) {
                break;
            }
            filled += chunk.copy(index, buffer, filled);
        }
        delivered = place;
        bytesLeft -= filled;
        return filled;
    }
}
