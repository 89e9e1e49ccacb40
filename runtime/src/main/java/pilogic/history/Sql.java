package pilogic.history;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.sqlite.JDBC;
import org.sqlite.SQLiteJDBCLoader;

/** A SQLite file that this process alone uses. No other class knows the library. */
final class Sql implements AutoCloseable {
    private static final String UNPACK_FOLDER = "org.sqlite.tmpdir";
    private static final int CORRUPT = 11;
    private static final int NOT_A_DATABASE = 26;
    private static boolean isLoaded;

    interface Work {
        void run() throws SQLException;
    }

    /** Takes a row, and says whether it wants more. */
    interface Rows {
        boolean take(ResultSet row) throws SQLException;
    }

    private final Connection connection;

    Sql(Path file) throws IOException, SQLException {
        load();
        connection = JDBC.createConnection(JDBC.PREFIX + file.toAbsolutePath().toUri(), new Properties());
    }

    static boolean isDamage(Exception failure) {
        return failure instanceof SQLException sql
                && List.of(CORRUPT, NOT_A_DATABASE).contains(sql.getErrorCode() & 0xff);
    }

    void run(String statement, Object... values) throws SQLException {
        try (PreparedStatement prepared = prepare(statement, values)) {
            prepared.execute();
        }
    }

    void each(String query, Rows rows, Object... values) throws SQLException {
        try (PreparedStatement prepared = prepare(query, values);
                ResultSet row = prepared.executeQuery()) {
            boolean wantsMore = true;
            while (wantsMore && row.next()) {
                wantsMore = rows.take(row);
            }
        }
    }

    long number(String query, long ifNone, Object... values) throws SQLException {
        try (PreparedStatement prepared = prepare(query, values);
                ResultSet row = prepared.executeQuery()) {
            return row.next() && row.getObject(1) != null ? row.getLong(1) : ifNone;
        }
    }

    /** All of it or nothing. */
    void transact(Work work) throws SQLException {
        run("BEGIN");
        try {
            work.run();
            run("COMMIT");
        } catch (SQLException | RuntimeException failure) {
            try {
                run("ROLLBACK");
            } catch (SQLException rolledBackAlready) {
                failure.addSuppressed(rolledBackAlready);
            }
            throw failure;
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException ignored) {
            // What was committed is in the log, and is found there the next time.
        }
    }

    private PreparedStatement prepare(String statement, Object... values) throws SQLException {
        PreparedStatement prepared = connection.prepareStatement(statement);
        for (int i = 0; i < values.length; i++) {
            prepared.setObject(i + 1, values[i]);
        }
        return prepared;
    }

    /** The native library is removed as soon as it is loaded, so that no crash leaves a copy behind. */
    private static synchronized void load() throws IOException {
        if (isLoaded) {
            return;
        }
        File folder = Files.createTempDirectory("pilogic").toFile();
        System.setProperty(UNPACK_FOLDER, folder.getPath());
        try {
            isLoaded = SQLiteJDBCLoader.initialize();
        } catch (Exception | LinkageError failure) {
            throw new IOException(
                    "SQLite cannot be loaded from " + folder.getParent() + ": " + failure.getMessage(), failure);
        } finally {
            Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]))
                    .forEach(File::delete);
            folder.delete();
        }
    }
}
