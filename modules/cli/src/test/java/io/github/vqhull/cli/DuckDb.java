package io.github.vqhull.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A writer and reader of Parquet that shares no code with the command. */
public final class DuckDb {
    private DuckDb() {}

    /** The options are those of DuckDB's COPY. The format is that of the file's extension. */
    public static Path write(Path file, String query, String... options) throws IOException {
        rows("COPY (" + query + ") TO '" + file + "'"
                + (options.length == 0 ? "" : " (" + String.join(", ", options) + ")"));
        return file;
    }

    /** Returns each row's values with bars between them. */
    static List<String> rows(String query) throws IOException {
        List<String> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("SET autoinstall_known_extensions = false; SET threads = 1");
            if (statement.execute(query)) {
                try (ResultSet result = statement.getResultSet()) {
                    while (result.next()) {
                        StringJoiner row = new StringJoiner("|");
                        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                            row.add(result.getString(i));
                        }
                        rows.add(row.toString());
                    }
                }
            }
        } catch (SQLException e) {
            throw new IOException(query, e);
        }
        return rows;
    }
}
