#include "core/blocking/blocking_analysis.h"
#include "core/io/import/import_source.h"
#include "core/model/validation.h"
#include "core/planning/dimensioning/switched_network.h"
#include "tests/support/testing.h"

#include <QTest>
#include <regex>

using namespace trunkline;

class PublicTelephoneNetworksTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void eachFileGoesOnToAConvergedAnalysis() {
        const std::filesystem::path folder = testing::sourcePath("../shared/real");
        if (!std::filesystem::exists(folder))
            QSKIP("The public network files are absent.");
        const std::regex topologies("(sndlib|zoo|net2plan)-.*|.*\\.gml");
        for (const auto& entry : std::filesystem::directory_iterator(folder)) {
            const std::filesystem::path& path = entry.path();
            if (!std::regex_match(path.filename().string(), topologies))
                continue;
            Project topology = io::importSource(io::readSource(path)).project;
            topology.study.accuracy = 0;
#ifdef __SANITIZE_ADDRESS__
            if (topology.components.size() > 200) // Dimensioning these takes minutes under the sanitizers.
                continue;
#endif
            Project project = planning::switchedNetwork(topology, {}, {}).project;
            QVERIFY2(!hasErrors(validate(project)), path.c_str());
            project.study.maxStates = 16;
            const blocking::BlockingResult result = blocking::analyse(project);
            QVERIFY2(result.states.unconverged == 0 && !result.flows.empty(), path.c_str());
            for (const blocking::FlowMeasures& flow : result.flows)
                QVERIFY2(flow.blocking.nominal <= 0.01, path.c_str());
        }
    }
};

TRUNKLINE_TEST(PublicTelephoneNetworksTest)
#include "public_networks_test.moc"
