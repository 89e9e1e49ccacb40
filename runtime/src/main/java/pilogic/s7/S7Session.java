package pilogic.s7;

import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import pilogic.control.Controller;

/** The S7 layer of one connection. Every request that has a header gets one reply, with the request's reference. */
final class S7Session {
    private static final int PROTOCOL = 0x32;
    private static final int JOB = 1;
    private static final int RESULT = 3;
    private static final int USER_DATA = 7;
    private static final int REQUEST_HEADER = 10;
    private static final int RESULT_HEADER = 12;
    private static final int SET_UP = 0xf0;
    private static final int READ = 4;
    private static final int WRITE = 5;

    /** The size that small Siemens controllers grant, so every client copes with it. */
    private static final int MAX_PDU = 240;

    private static final int MIN_PDU = 32;

    private final Controller controller;
    private final Variables variables;
    private int pduSize = MAX_PDU;

    S7Session(Controller controller, boolean isReadOnly) {
        this.controller = controller;
        this.variables = new Variables(controller, isReadOnly);
    }

    Bytes answer(byte[] pdu) throws ProtocolException {
        if (pdu.length < REQUEST_HEADER || pdu[0] != PROTOCOL) {
            throw new ProtocolException("not S7");
        }
        ByteBuffer request = ByteBuffer.wrap(pdu);
        int reference = request.getChar(4);
        int parameterBytes = request.getChar(6);
        int dataBytes = request.getChar(8);
        try {
            if (REQUEST_HEADER + parameterBytes + dataBytes != pdu.length || pdu.length > pduSize) {
                throw new JobException(JobException.MALFORMED);
            }
            ByteBuffer parameters = request.slice(REQUEST_HEADER, parameterBytes);
            ByteBuffer data = request.slice(REQUEST_HEADER + parameterBytes, dataBytes);
            return switch (pdu[1]) {
                case JOB -> result(reference, 0, serve(parameters, data));
                case USER_DATA -> {
                    ReplyParts answer = Services.answer(parameters, data, controller.snapshot());
                    yield header(USER_DATA, reference, answer)
                            .add(answer.parameters())
                            .add(answer.data());
                }
                default -> throw new JobException(JobException.NOT_IMPLEMENTED);
            };
        } catch (JobException refusal) {
            return result(reference, refusal.code(), new ReplyParts(new Bytes(), new Bytes()));
        } catch (BufferUnderflowException cutShort) {
            return result(reference, JobException.MALFORMED, new ReplyParts(new Bytes(), new Bytes()));
        }
    }

    private ReplyParts serve(ByteBuffer parameters, ByteBuffer data) throws JobException {
        int function = Byte.toUnsignedInt(parameters.get());
        if (function == SET_UP) {
            return setUp(parameters);
        } else if (function != READ && function != WRITE) {
            throw new JobException(JobException.NOT_IMPLEMENTED);
        } else if (!controller.isAlive()) {
            // A client would take the last scan's values for live ones.
            throw new JobException(JobException.NO_RESOURCES);
        }
        List<RequestItem> items = RequestItem.readAll(parameters);
        Bytes results = function == READ ? variables.read(items) : variables.write(items, data);
        ReplyParts answer = new ReplyParts(new Bytes().u8(function, items.size()), results);
        if (RESULT_HEADER + answer.parameters().size() + results.size() > pduSize) {
            throw new JobException(JobException.MALFORMED);
        }
        return answer;
    }

    /** Grants one job at a time, which keeps replies in order. */
    private ReplyParts setUp(ByteBuffer parameters) throws JobException {
        parameters.get();
        parameters.getInt();
        int asked = parameters.getChar();
        if (asked < MIN_PDU) {
            throw new JobException(JobException.MALFORMED);
        }
        pduSize = Math.min(asked, MAX_PDU);
        return new ReplyParts(new Bytes().u8(SET_UP, 0).u16(1, 1, pduSize), new Bytes());
    }

    private static Bytes result(int reference, int error, ReplyParts answer) {
        return header(RESULT, reference, answer)
                .u16(error)
                .add(answer.parameters())
                .add(answer.data());
    }

    private static Bytes header(int type, int reference, ReplyParts answer) {
        return new Bytes()
                .u8(PROTOCOL, type)
                .u16(0, reference, answer.parameters().size(), answer.data().size());
    }
}
