package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.options;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.settings;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringReader;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JsonTreesTest {
    private static final JsonMapper JACKSON = JsonMapper.builder()
            .enable(tools.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private static final String JSON = """
            {"name": "<Ada>", "number": 42, "on": false, "nil": null, "zero": 0, "blank": "", "none": [],
             "big": 123456789012345678901234567890, "long": 9007199254740993, "exact": 0.12345678901234567890123,
             "rows": [{"n": 2}, {"n": 1}], "tags": ["b", null, "a"], "one": {"k": [1, "x", true, null]}}""";

    private static List<Object> trees() throws Exception {
        return List.of(
                new ObjectMapper()
                        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                        .readTree(JSON),
                JACKSON.readTree(JSON),
                JsonParser.parseString(JSON),
                jakarta.json.Json.createReader(new StringReader(JSON)).read(),
                new org.json.JSONObject(JSON));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{name}} {{number}} {{on ? 'y' : 'n'}} {{nil ?? '-'}} {{gone ?? '-'}} [{{nil}}{{nil.a}}] => &lt;Ada&gt; 42 n - - []
            {{one.number ?? '-'}} {{one.empty ?? '-'}} {{one.nodeType ?? '-'}} {{#each one.k | Take 2}}{{number}};{{/each}} => - - - 42;42;
            {{#zero}}a{{/zero}}{{#blank}}b{{/blank}}{{#none}}c{{/none}}{{#one}}{{k.size}}{{/one}}{{#with nil}}d{{/with}} => 4
            {{big}} {{long}} {{exact}} {{big + 1}} {{number | Format D3}} => 123456789012345678901234567890 9007199254740993 0.12345678901234567890123 123456789012345678901234567891 042
            {{rows[1].n}} {{rows.0.n}} {{rows[5] ?? '-'}} {{this['name'].length}} {{none.empty}} => 1 2 - 5 true
            {{rows | Sum n}} {{rows | OrderBy n | Select n | Join}} {{tags | Contains a}} {{name | ToUpper}} => 3 1, 2 true &lt;ADA&gt;
            {{#each one}}{{@key}}={{size}}{{/each}} {{number == 42}} {{name == '<Ada>'}} {{nil == null}} => k=4 true true true
            {{one}} {{'' + rows}} => {&quot;k&quot;:[1,&quot;x&quot;,true,null]} [{&quot;n&quot;:2},{&quot;n&quot;:1}]
            <script>f({{one}}, {{rows | Take 1}}, {{exact}}, {{nil}})</script> => <script>f({"k":[1,"x",true,null]}, [{"n":2}], 0.12345678901234567890123, null)</script>
            <a href="/{{number}}" hidden="{{on}}" {{rows.0 | Attributes}}></a> => <a href="/42" n="2"></a>
            """)
    void aTreeIsMapsListsAndPlainValuesEverywhere(String template, String expected) throws Exception {
        for (Object tree : trees()) {
            for (var options : List.of(
                    site(),
                    site().sandbox(),
                    site().jsonWriter(JACKSON::writeValueAsString),
                    site().jsonWriter(new Gson()::toJson))) {
                assertThat(render(options, template, tree))
                        .as(tree.getClass().getName())
                        .isEqualTo(expected);
            }
        }
        Renderer renderer = Compilers.of(site()).compile(template);
        List<Object> trees = trees();
        for (int i = 0; i < 3100; i++) {
            assertThat(renderer.render(trees.get(i % trees.size()))).isEqualTo(expected);
        }
    }

    @Test
    void aWriterGetsTheTreesOfItsOwnLibraryAsTheyAre() {
        JsonNode node = JACKSON.readTree("{\"b\":null,\"a\":1}");
        Function<Object, String> sorting = JsonMapper.builder()
                .enable(tools.jackson.databind.SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .build()::writeValueAsString;

        assertThat(render(site().jsonWriter(sorting), "<script>f({{j}}, {{this}})</script>", map("j", node)))
                .isEqualTo("<script>f({\"b\":null,\"a\":1}, {\"j\":{\"b\":null,\"a\":1}})</script>");
    }

    public static class Pipes {
        @PipeMethod
        public String kind(JsonNode node) {
            return node.getNodeType().name();
        }
    }

    @Test
    void theApplicationsPipesConvertersAndAdaptersComeFirst() {
        JsonNode node = JACKSON.readTree(JSON);

        assertThat(render(options().customPipes(new Pipes()), "{{one | Kind}} {{nil | Kind}} {{tags.0 | Kind}}", node))
                .isEqualTo("OBJECT NULL STRING");
        var converting = settings().customConverter(JsonNode.class, JsonNode::toString);
        assertThat(render(options().converterSettings(converting.build()), "{{name}}", node))
                .isEqualTo("\"<Ada>\"");
        var anything = settings()
                .customConverter(Object.class, value -> value.getClass().getSimpleName());
        assertThat(render(options().converterSettings(anything.build()), "{{one}}", node))
                .isEqualTo("ObjectNode");
        assertThat(render(options().modelAdapter(JsonNode.class, JsonNode::size), "{{this}}", node.get("tags")))
                .isEqualTo("3");
    }

    public static class Order extends org.json.JSONObject {
        public int getTotal() {
            return 5;
        }
    }

    @Test
    void gettersThatNoKeyIsTakenForStayReadable() {
        assertThat(render(
                        "{{#each tags}}{{asString}}{{/each}} {{asJsonObject.n.asInt}}",
                        JsonParser.parseString("{tags: [a, b], n: 1.0}")))
                .isEqualTo("ab 1");
        assertThat(render("{{total}} {{a}}", new Order().put("a", 1))).isEqualTo("5 1");
    }

    @Test
    void aViewFollowsItsTreeAndAMistakeNamesItsKeys() {
        JsonObject tree = new JsonObject();
        Renderer renderer = Compilers.of(options()).compile("{{this.name}}");
        tree.addProperty("nmae", "x");

        assertThat(failure(() -> renderer.render(tree))).hasMessageContaining("no key 'name'", "nmae");
        tree.addProperty("name", "y");
        assertThat(renderer.render(tree)).isEqualTo("y");
        assertThat(failure("{{this.first}}", new JsonArray())).hasMessageContaining("List has no property 'first'");
    }

    @Test
    void theSandboxReadsNoObjectThatATreeHoldsAndBoundsItsText() {
        Object tree = JACKSON.createObjectNode().putPOJO("a", new ModelAdapterTest.Hidden());
        for (String template : List.of("{{a.secret}}", "{{this}}", "{{this | Json}}")) {
            assertThat(failure(site().sandbox(), template, tree)).hasMessageContaining("may not read Hidden");
        }
        JsonElement doubled = Stream.iterate(new JsonArray(), half -> {
                    JsonArray both = new JsonArray();
                    both.add(half);
                    both.add(half);
                    return both;
                })
                .skip(60)
                .findFirst()
                .orElseThrow();
        for (String template : List.of("{{this}}", "{{this.0 == this}}")) {
            assertThat(failure(site().sandbox(), template, doubled).diagnostic().code())
                    .isEqualTo("limit");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "com.fasterxml.jackson.databind.JsonNode",
        "tools.jackson.databind.JsonNode",
        "tools.jackson.databind.node.ObjectNode",
        "com.google.gson.JsonElement",
        "jakarta.json.JsonObject",
        "jakarta.json.JsonValue",
        "org.json.JSONObject"
    })
    void aCheckAssumesNothingOfATree(String type) {
        String page = "{{#param j: " + type + "}}{{j.a.b | Format N2}}{{#each j.number}}{{x}}{{/each}}";

        assertThat(Compilers.of(site("a.html", page)).diagnoseAll()).isEmpty();
    }
}
