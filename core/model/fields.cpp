#include "core/model/fields.h"

#include "core/model/field_binding.h"
#include "core/model/prices.h"

#include <algorithm>
#include <cassert>
#include <stdexcept>

namespace trunkline {
namespace {

std::vector<Field> withVoiceAndMoney(ListKind kind, std::vector<Field> fields) {
    std::ranges::move(binding::voiceFields(kind), std::back_inserter(fields));
    std::ranges::move(binding::moneyFields(kind), std::back_inserter(fields));
    return fields;
}

template <auto List, auto Id>
ListSchema listSchema(ListKind kind, const char* key, Message title, Message noun, std::vector<Field> fields) {
    ListSchema schema{kind, key, std::move(title), std::move(noun), withVoiceAndMoney(kind, std::move(fields))};
    schema.size = [](const Project& project) { return (project.*List).size(); };
    schema.id = [](const Project& project, std::size_t row) -> const std::string& {
        assert(row < (project.*List).size());
        return (project.*List)[row].*Id;
    };
    schema.unknown = [](const Project& project, std::size_t row) -> const UnknownKeys& {
        return (project.*List)[row].unknown;
    };
    schema.setUnknown = [](Project& project, std::size_t row, UnknownKeys keys) {
        (project.*List)[row].unknown = std::move(keys);
    };
    schema.append = [](Project& project, const std::string& id) {
        (project.*List).emplace_back().*Id = id;
        return (project.*List).size() - 1;
    };
    schema.eraseIf = [](Project& project, const std::function<bool(const std::string&)>& test) {
        std::erase_if(project.*List, [&](const auto& element) { return test(element.*Id); });
    };
    return schema;
}

template <typename Locate>
ListSchema singleRowSchema(ListKind kind, const char* key, const Message& title, std::vector<Field> fields) {
    ListSchema schema{kind, key, title, title, withVoiceAndMoney(kind, std::move(fields))};
    schema.size = [](const Project&) { return std::size_t{1}; };
    schema.id = [](const Project&, std::size_t) -> const std::string& {
        static const std::string none;
        return none;
    };
    schema.unknown = [](const Project& project, std::size_t) -> const UnknownKeys& {
        return Locate::in(project, 0).unknown;
    };
    schema.setUnknown = [](Project& project, std::size_t, UnknownKeys keys) {
        Locate::in(project, 0).unknown = std::move(keys);
    };
    return schema;
}

/// In the order of ListKind.
std::vector<ListSchema> makeSchemas() {
    using namespace binding;
    using enum ListKind;
    using P = trunkline::Project;
    return {
        listSchema<&P::components, &Component::id>(Components, "components", msg("Components"), msg("Component"),
                                                   componentFields()),
        listSchema<&P::trunks, &TrunkGroup::id>(Trunks, "trunks", msg("Trunk groups"), msg("Trunk group"),
                                                trunkFields()),
        listSchema<&P::flows, &Flow::id>(Flows, "flows", msg("Flows"), msg("Flow"), flowFields()),
        listSchema<&P::connections, &Connection::id>(Connections, "connections", msg("Connections"), msg("Connection"),
                                                     connectionFields()),
        listSchema<&P::services, &Service::id>(Services, "services", msg("Services"), msg("Service"), serviceFields()),
        listSchema<&P::multipartyCalls, &MultipartyCall::id>(MultipartyCalls, "multiparty_calls",
                                                             msg("Multiparty calls"), msg("Multiparty call"),
                                                             multipartyCallFields()),
        listSchema<&P::subscribers, &SubscriberGroup::id>(Subscribers, "subscribers", msg("Subscribers"),
                                                          msg("Subscriber group"), subscriberFields()),
        listSchema<&P::catalogue, &CatalogueEntry::id>(Catalogue, "catalogue", msg("Catalogue"), msg("Catalogue entry"),
                                                       catalogueFields()),
        listSchema<&P::scenarios, &Scenario::name>(Scenarios, "scenarios", msg("Scenarios"), msg("Scenario"),
                                                   scenarioFields()),
        singleRowSchema<PartOf<&P::study>>(Study, "study", msg("Study"), studyFields()),
        singleRowSchema<PartOf<>>(Project, "project", msg("Project"), projectFields()),
        listSchema<&P::loadPeriods, &LoadPeriod::id>(LoadPeriods, "load_periods", msg("Load periods"),
                                                     msg("Load period"), loadPeriodFields())};
}

/// The entry for trunk groups has their prices alone, and that for a kind what its components have.
bool appliesToEntry(const Field& field, const std::string& id) {
    if (id == trunkCatalogueId)
        return schemaOf(ListKind::Trunks).field(field.key) != nullptr;
    return schemaOf(ListKind::Components).field(field.key) != nullptr &&
           (field.kinds.empty() ||
            std::ranges::any_of(field.kinds, [&](ComponentKind kind) { return kindChoice(kind).key == id; }));
}

} // namespace

std::size_t binding::choiceIndex(const std::vector<Choice>& choices, const std::string& key) {
    const auto found = std::ranges::find(choices, key, &Choice::key);
    if (found == choices.end())
        throw std::invalid_argument("not one of the field's choices: " + key);
    return static_cast<std::size_t>(found - choices.begin());
}

Field binding::idField() {
    return {.key = "id", .title = msg("Name"), .help = msg("Any text that is unique in its list."), .required = true};
}

const Field* ListSchema::field(std::string_view fieldKey) const {
    const auto found = std::ranges::find(fields, fieldKey, &Field::key);
    return found == fields.end() ? nullptr : &*found;
}

const ListSchema& schemaOf(ListKind list) {
    static const std::vector<ListSchema> schemas = makeSchemas();
    assert(schemas[static_cast<std::size_t>(list)].kind == list);
    return schemas[static_cast<std::size_t>(list)];
}

const std::vector<ListKind>& elementLists() {
    static const std::vector<ListKind> lists = [] {
        std::vector<ListKind> kinds;
        forEachList([&](ListKind kind, auto) { kinds.push_back(kind); });
        return kinds;
    }();
    return lists;
}

bool appliesTo(const Field& field, const Project& project, ListKind list, std::size_t row) {
    if (list == ListKind::Catalogue)
        return appliesToEntry(field, project.catalogue[row].id);
    assert(list != ListKind::Components || field.kinds.empty() || row < project.components.size());
    return list != ListKind::Components || field.kinds.empty() ||
           std::ranges::count(field.kinds, project.components[row].kind) > 0;
}

const Choice& kindChoice(ComponentKind kind) {
    static const std::vector<Choice>& choices = schemaOf(ListKind::Components).field("kind")->choices;
    return choices[static_cast<std::size_t>(kind)];
}

const std::vector<ComponentKind>& componentKinds() {
    using enum ComponentKind;
    static const std::vector<ComponentKind> kinds{Site, Exchange, Interface, Carrier, Cable, Duct, Risk};
    return kinds;
}

} // namespace trunkline
