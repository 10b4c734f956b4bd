package org.glcdstudio.formats.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFileTest {
    private static final Project PROJECT = Project.of("g12864").withSlot(false, 10, "b&w").withSlot(false, 2, "a");

    @TempDir
    Path folder = Path.of("");

    @Test
    void slotsAreWrittenInOrderAndEmptyTablesAreLeftOut() {
        assertEquals("""
                {
                  "version": 1,
                  "panel": "g12864",
                  "slots": {
                    "2": "a",
                    "10": "b&w"
                  }
                }
                """, ProjectFile.format(PROJECT));
    }

    @Test
    void anOptionMayBeWrittenWithoutQuotes() throws Exception {
        assertEquals(Map.of("baud", "9600", "write", "true"), ProjectFile
                .parse("p", "{\"version\":1,\"panel\":\"x\",\"options\":{\"baud\":9600,\"write\":true}}").options());
    }

    @Test
    void theNearestProjectAroundAFileIsFound() throws Exception {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        assertTrue(assertThrows(InputException.class, () -> ProjectFile.open(inner)).reason()
                .contains("not a project"));
        Files.writeString(folder.resolve(ProjectFile.NAME), ProjectFile.format(Project.of("outer")));
        assertEquals("outer", ProjectFile.around(inner.resolve("a.glcd")).orElseThrow().project().panel());
        Files.writeString(inner.resolve(ProjectFile.NAME), ProjectFile.format(PROJECT));
        ProjectFile found = ProjectFile.around(inner.resolve("art/a.sprite")).orElseThrow();
        assertEquals(PROJECT, found.project());
        assertEquals(inner.resolve("glcd-project.json"), found.path());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {"[]|p: |one JSON object",
            "{/'version': 1/'panel': 'x'}|p:3:|not valid JSON", "{/ 'version': 2}|p:2:2: |newer GLCD Studio",
            "{'version': 1.5}|p:1:2: |whole number", "{'version': 1}|p:1:1: |\"panel\" needs a value",
            "{'version': 1,/  'slot': {}}|p:2:3: |Did you mean 'slots'?",
            "{'version': 1, 'panel': 'x',/'slots': []}|p:2:1: |must be an object",
            "{'version': 1, 'panel': 'x', 'slots': {/'01': 'a'}}|p:2:1: |must be numbers"})
    void aMistakeIsReportedWhereItStands(String json, String place, String reason) {
        String message = assertThrows(InputException.class,
                () -> ProjectFile.parse("p", json.replace('\'', '"').replace('/', '\n'))).getMessage();
        assertTrue(message.startsWith(place) && message.contains(reason), message);
    }
}
