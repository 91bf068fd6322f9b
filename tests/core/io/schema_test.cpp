#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/model/failure_forms.h"
#include "core/model/fields.h"
#include "tests/support/testing.h"

#include <QTest>
#include <nlohmann/json.hpp>

using namespace trunkline;

namespace {

using Schema = nlohmann::ordered_json;

Schema schemaOfList(const Schema& items) {
    return {{"type", "array"}, {"items", items}};
}

Schema schemaOfNumber(const Field& field) {
    Schema schema{{"type", field.type == FieldType::Integer ? "integer" : "number"}};
    if (std::isfinite(field.minimum))
        schema[field.aboveMinimum ? "exclusiveMinimum" : "minimum"] = field.minimum;
    if (std::isfinite(field.maximum))
        schema["maximum"] = field.maximum;
    return schema;
}

Schema schemaOfText(const Field& field) {
    Schema schema{{"type", "string"}};
    for (const Choice& choice : field.choices)
        schema["enum"].push_back(choice.key);
    return schema;
}

Schema schemaOfValue(const Field& field) {
    switch (field.type) {
    case FieldType::Flag:
        return {{"type", "boolean"}};
    case FieldType::Integer:
    case FieldType::Number:
        return schemaOfNumber(field);
    case FieldType::Ids:
        return schemaOfList(schemaOfText(field));
    case FieldType::IdLists:
        return schemaOfList(schemaOfList(schemaOfText(field)));
    case FieldType::Numbers:
        return schemaOfList(schemaOfNumber(field));
    case FieldType::Shares:
        return {{"type", "object"},
                {"propertyNames", schemaOfText(field)},
                {"additionalProperties", schemaOfNumber(field)}};
    case FieldType::Position:
        return {{"type", "array"}, {"items", {{"type", "number"}}}, {"minItems", 2}, {"maxItems", 2}};
    case FieldType::Shape:
        return schemaOfList(schemaOfValue({.type = FieldType::Position}));
    case FieldType::Failure: {
        Schema schema{{"type", "object"}};
        for (const std::string& key : failureKeys())
            schema["properties"][key] = schemaOfNumber({});
        schema["properties"]["unavailability"]["maximum"] = 1;
        return schema;
    }
    case FieldType::Bundles:
        return schemaOfList({{"type", "object"},
                             {"required", {"circuits"}},
                             {"properties",
                              {{"circuits", schemaOfNumber({.maximum = field.maximum, .type = FieldType::Integer})},
                               {"via", schemaOfList(schemaOfText({}))}}}});
    default:
        return schemaOfText(field);
    }
}

Schema schemaOfElement(ListKind list) {
    Schema element{{"type", "object"}};
    for (const Field& field : schemaOf(list).fields) {
        Schema value = schemaOfValue(field);
        if (!field.required) {
            value["type"] = {value["type"], "null"};
            if (value.contains("enum"))
                value["enum"].push_back(nullptr);
        }
        if (field.zeroIsNone) {
            value["type"].push_back("string");
            value["pattern"] = "^none$";
        }
        value["description"] = field.help.render();
        const std::size_t dot = field.key.find('.');
        Schema& owner = dot == std::string::npos ? element : element["properties"][field.key.substr(0, dot)];
        owner["type"] = dot == std::string::npos ? Schema("object") : Schema{"object", "null"};
        owner["properties"][field.key.substr(dot + 1)] = value;
    }
    return element;
}

Schema schemaOfProject() {
    Schema project{
        {"$schema", "https://json-schema.org/draft/2020-12/schema"},
        {"title", "Trunkline project"},
        {"description", "The form of a project file. Ids, routes and cycles are checked by trunkline-cli check."},
        {"required", {"format", "version"}}};
    project.update(schemaOfElement(ListKind::Project));
    project["properties"]["format"] = {{"const", "trunkline"}};
    project["properties"]["version"] = {{"enum", {1, io::formatVersion}}};
    project["properties"]["study"] = schemaOfElement(ListKind::Study);
    Schema scenario = schemaOfElement(ListKind::Scenarios);
    scenario["required"] = {"name"};
    for (const ListKind list : elementLists()) {
        const std::string& key = schemaOf(list).key;
        Schema whole{{"$ref", "#/$defs/" + key}};
        scenario["properties"]["set"]["properties"][key] =
            schemaOfList({{"$ref", whole["$ref"]}, {"required", {schemaOf(list).fields.front().key}}});
        scenario["properties"]["remove"]["properties"][key] = schemaOfList(schemaOfText({}));
        for (const Field& field : schemaOf(list).fields)
            if (field.required && field.key != "erlangs") // A packet flow needs none.
                whole["required"].push_back(field.key);
        (list == ListKind::LoadPeriods ? project["properties"]["study"] : project)["properties"][key] =
            schemaOfList(whole);
        project["$defs"][key] = schemaOfElement(list);
    }
    project["properties"]["accepted_warnings"] = schemaOfList({{"type", "object"},
                                                               {"required", {"code", "list", "id"}},
                                                               {"properties",
                                                                {{"code", schemaOfText({})},
                                                                 {"list", schemaOfText({})},
                                                                 {"id", schemaOfText({})},
                                                                 {"causes", schemaOfList(schemaOfText({}))}}}});
    project["properties"]["scenarios"] = schemaOfList(scenario);
    return project;
}

} // namespace

class SchemaTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theShippedSchemaFollowsTheFields() {
        const std::filesystem::path path = testing::sourcePath("resources/trunkline.schema.json");
        const std::string wanted = schemaOfProject().dump(1) + "\n";
        if (qEnvironmentVariableIsSet("TRUNKLINE_REWRITE_SCHEMA"))
            io::writeFileAtomically(path, wanted);
        QVERIFY2(io::readFile(path) == wanted, "Run this test once with TRUNKLINE_REWRITE_SCHEMA=1.");
    }

    void theManualNamesEveryKey() {
        std::string manual;
        for (const auto& page : std::filesystem::directory_iterator(testing::sourcePath("docs")))
            if (page.is_regular_file())
                manual += io::readFile(page.path());
        std::vector<ListKind> lists = elementLists();
        lists.insert(lists.end(), {ListKind::Scenarios, ListKind::Study, ListKind::Project});
        std::string missing;
        for (const ListKind list : lists)
            for (const Field& field : schemaOf(list).fields)
                if (manual.find(field.key.substr(field.key.find('.') + 1) + "`") == std::string::npos)
                    missing += field.key + " ";
        QCOMPARE(QString::fromStdString(missing), QString());
    }
};

TRUNKLINE_TEST(SchemaTest)
#include "schema_test.moc"
