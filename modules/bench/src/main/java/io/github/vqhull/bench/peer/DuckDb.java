package io.github.vqhull.bench.peer;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** DuckDB in this process, through its JDBC driver. */
public final class DuckDb implements AutoCloseable {
    /** Takes the current row. */
    public interface Rows {
        void accept(ResultSet row) throws Exception;
    }

    private final Connection connection;

    public DuckDb(int threads) throws SQLException {
        connection = DriverManager.getConnection("jdbc:duckdb:");
        execute("SET autoinstall_known_extensions = false; SET threads = " + threads);
    }

    /** Returns a file's name as SQL has it. */
    public static String quote(Path file) {
        return "'" + file.toString().replace("'", "''") + "'";
    }

    public void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Returns the number of rows. */
    public long query(String sql, Rows rows) throws Exception {
        long count = 0;
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            for (; result.next(); count++) {
                rows.accept(result);
            }
        }
        return count;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
