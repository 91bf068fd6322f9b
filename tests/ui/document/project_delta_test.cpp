#include "core/model/edits.h"
#include "tests/support/testing.h"
#include "ui/document/project_delta.h"

#include <QTest>

using namespace trunkline;

class ProjectDeltaTest : public QObject {
    Q_OBJECT

    /// A project of a later version.
    struct LaterProject : Project {
        std::string owner;
        std::vector<Flow> forecasts;
        bool operator==(const LaterProject&) const = default;
    };

private Q_SLOTS:
    void everyEditIsUndoneAndRedoneAloneAndMerged() {
        const std::vector<std::function<void(LaterProject&)>> edits{
            [](LaterProject& project) { project.flows[1].erlangs = 99; },
            [](LaterProject& project) { project.owner = "planning"; },
            [](LaterProject& project) {
                deleteFromBase(project, {{ListKind::Components, "T"}});
            },
            [](LaterProject& project) { project.forecasts = std::exchange(project.flows, {}); },
            [](LaterProject& project) { project.study.sla.fee = 7; },
            [](LaterProject& project) {
                project.unknown = {{"key", "1"}};
            },
            [](LaterProject& project) { project.scenarios.push_back({"more"}); }};
        const LaterProject first{testing::loadCase("compare-town")};
        LaterProject before = first;
        LaterProject after = first;
        ui::DeltaOf<LaterProject> merged(before, after);
        QVERIFY(merged.empty());
        for (const auto& edit : edits) {
            edit(after);
            const LaterProject edited = after;
            const ui::DeltaOf<LaterProject> delta(before, after);
            QVERIFY(!delta.empty() && after == edited);
            delta.apply(after, false);
            QVERIFY(after == before);
            delta.apply(after, true);
            QVERIFY(after == edited);
            merged.append(delta);
            merged.apply(after, false);
            QVERIFY(after == first);
            merged.apply(after, true);
            QVERIFY(after == edited);
            before = after;
        }
    }

    /// A delta that held other rows would put them back too.
    void itHoldsOnlyTheRowsThatChanged() {
        const Project before = testing::loadCase("traffic-town");
        Project after = before;
        after.name = "Another name";
        after.flows[2].erlangs = 99;
        after.trunks.erase(after.trunks.begin() + 1);
        const ui::ProjectDelta delta(before, after);
        Project expected = before;
        for (Project* project : {&after, &expected}) {
            project->flows[3].tariff = 5;
            project->trunks.back().reserved = 5;
            project->components.clear();
        }
        delta.apply(after, false);
        QVERIFY(after == expected);
    }
};

TRUNKLINE_TEST(ProjectDeltaTest)
#include "project_delta_test.moc"
