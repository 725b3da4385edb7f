package io.jobdeck.sort.record;

import io.jobdeck.sort.card.MessageId;

/** A record or a data set that the statements cannot be applied to. It ends the run. */
public final class DataException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final MessageId id;
    private final boolean located;

    public DataException(MessageId id, String message) {
        this(id, message, false);
    }

    private DataException(MessageId id, String message, boolean located) {
        super(message, null, false, false);
        this.id = id;
        this.located = located;
    }

    public static DataException shortRecord(String user, int length, int needed, String remedy) {
        return new DataException(
                MessageId.SHORT_RECORD,
                "the record has " + length + " bytes, but " + user + " reads up to byte " + needed + "; " + remedy);
    }

    public static DataException missingDd(String name) {
        return new DataException(MessageId.MISSING_DD, "the step has no DD named " + name);
    }

    public MessageId id() {
        return id;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** The same fault, with the record that it was found in, unless it names one already. */
    public DataException in(String record) {
        return located ? this : new DataException(id, record + ": " + getMessage(), true);
    }
}
