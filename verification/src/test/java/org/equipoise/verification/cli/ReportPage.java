package org.equipoise.verification.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** What a report's index.html embeds, read without a browser. */
record ReportPage(String html) {
    static ReportPage in(Path report) throws IOException {
        return new ReportPage(Files.readString(report.resolve("index.html")));
    }

    String screen(String name) {
        String start = "<template id=\"" + name + "\">";
        int from = html.indexOf(start) + start.length();
        return html.substring(from, html.indexOf("</template>", from));
    }

    Map<String, String> attachments() throws IOException {
        byte[] packed = Base64.getDecoder().decode(screen("attachments"));
        return new ObjectMapper()
                .readValue(new GZIPInputStream(new ByteArrayInputStream(packed)), new TypeReference<>() {});
    }

    /** Allure's own files whose names match. */
    List<JsonNode> files(String pattern) throws IOException {
        List<JsonNode> files = new ArrayList<>();
        for (MatchResult file : Pattern.compile("d\\('" + pattern + "','([^']+)'\\)")
                .matcher(html)
                .results()
                .toList()) {
            files.add(new ObjectMapper().readTree(new String(Base64.getDecoder().decode(file.group(1)), UTF_8)));
        }
        return files;
    }

    List<JsonNode> checks() throws IOException {
        return files("data/test-cases/[^']+");
    }
}
