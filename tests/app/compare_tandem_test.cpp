#include "core/blocking/blocking_topic.h"
#include "core/compare/verdict.h"
#include "core/compare/why/why.h"
#include "core/io/project_file.h"
#include "core/model/scenario.h"
#include "core/planning/routing/flow_alternatives.h"
#include "tests/support/testing.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;

class CompareTandemTest : public QObject {
    Q_OBJECT

    static QJsonValue solved(const QStringList& arguments) {
        const testing::ProgramRun run = testing::runCli(QStringList{"solve", "--json"} + arguments);
        return QJsonDocument::fromJson(QByteArray::fromStdString(run.output)).object();
    }

    static double blockingIn(const QJsonValue& state, const char* list, const std::string& id) {
        return state[list][QString::fromStdString(id)]["blocking"].toDouble(-1);
    }

private Q_SLOTS:
    void theHopBlamedForTheWorstLoserAgreesWithSolve() {
        Project metro = testing::loadCase("metro");
        metro.study.maxStates = 40;
        metro.study.allSingleFailures = false;
        const planning::AlteredFlows altered = planning::alterFlows(metro, {planning::FlowStep::NearestTandems}, {});
        metro.scenarios = {difference(metro, altered.project, "Tandems")};
        const auto both =
            compare::compareAlternatives(metro, {"", "Tandems"}, blocking::blockingTopic(), {}).alternatives;
        const ElementRef loser = compare::verdictOn(both).judgements.at(0).worstLoser.value();
        const compare::Why why = compare::explain(both[0], both[1], loser).value();
        const std::string sentences = why.sentences.text.render();
        qInfo("%s", sentences.c_str());
        QVERIFY(why.blamed.value().list == ListKind::Trunks);

        const QTemporaryDir folder;
        const QString path = folder.filePath("tandems.trunkline");
        io::saveProject(metro, path.toStdString());
        const QJsonValue before = solved({path});
        const QJsonValue after = solved({path, "--scenario", "Tandems"});

        // By `solve`, it is the hop of the flow's routes whose blocking rises most.
        const Flow& flow = *findById(both[1].project->flows, loser.id);
        std::pair<double, std::string> steepest;
        for (const Ids& route : flow.routes)
            for (const std::string& hop : route)
                steepest =
                    std::max(steepest, {blockingIn(after, "trunks", hop) - blockingIn(before, "trunks", hop), hop});
        QCOMPARE(why.blamed->id, steepest.second);
        QVERIFY(sentences.find(formatNumber(percent(blockingIn(after, "trunks", steepest.second)))) !=
                std::string::npos);

        // The table ends with the routes in the alternative, and then the lost calls.
        const Row* rows = &why.table.rows.back() - flow.routes.size();
        const QJsonValue solvedFlow = after["flows"][QString::fromStdString(loser.id)];
        TRUNKLINE_NEAR(std::get<double>(rows[0].cells[2]), 1 - solvedFlow["overflow"].toDouble(), 1e-6);
        TRUNKLINE_NEAR(std::get<double>(why.table.rows.back().cells[2]), solvedFlow["blocking"].toDouble(), 1e-6);
        for (std::size_t index = 0; index < flow.routes.size(); ++index) {
            const std::string hops = shownText(why.table, rows[index], 3, {});
            for (const std::string& hop : flow.routes[index])
                QVERIFY2(hops.find(hop + ": " + formatNumber(percent(blockingIn(after, "trunks", hop)))) !=
                             std::string::npos,
                         hops.c_str());
        }
    }
};

TRUNKLINE_TEST(CompareTandemTest)
#include "compare_tandem_test.moc"
