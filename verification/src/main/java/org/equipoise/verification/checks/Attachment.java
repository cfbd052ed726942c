package org.equipoise.verification.checks;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.function.Supplier;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;

/** A plot, table or log for the report. Its text is made only when it is asked for. */
@JsonPropertyOrder({"name", "format", "content"})
public final class Attachment {
    /** How the text is to be shown. */
    public enum Format {
        SVG,
        CSV,
        TEXT
    }

    private final String name;
    private final Format format;
    private final Supplier<String> content;

    private Attachment(String name, Format format, Supplier<String> content) {
        this.name = name;
        this.format = format;
        this.content = content;
    }

    /** Whatever the supplier holds stays in memory until the report is written. */
    public static Attachment figure(String name, Supplier<Figure> figure) {
        return new Attachment(name, Format.SVG, () -> figure.get().svg());
    }

    public static Attachment table(String name, TextTable table) {
        return new Attachment(name, Format.CSV, table::csv);
    }

    public static Attachment text(String name, String text) {
        return of(name, Format.TEXT, text);
    }

    @JsonCreator
    static Attachment of(
            @JsonProperty("name") String name,
            @JsonProperty("format") Format format,
            @JsonProperty("content") String content) {
        return new Attachment(name, format, () -> content);
    }

    public Attachment named(String other) {
        return new Attachment(other, format, content);
    }

    @JsonProperty
    public String name() {
        return name;
    }

    @JsonProperty
    public Format format() {
        return format;
    }

    @JsonProperty
    public String content() {
        return content.get();
    }
}
