#include "core/io/project_file.h"
#include "tests/benchmarks/timed_cli.h"
#include "tests/support/call_records.h"
#include "tests/support/dice.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

#include <fstream>

using namespace trunkline;

namespace {

/// Four weeks of calls among the metro's exchanges, in no order. The target is 20 s and 200 MB.
void measureTenMillionRecords(benchmark::State& state) {
    Project metro = testing::loadCase("metro");
    Ids prefixes;
    for (Component& component : metro.components)
        if (component.kind == ComponentKind::Exchange && component.role == ExchangeRole::Local)
            component.prefixes = {prefixes.emplace_back(std::to_string(55'500 + prefixes.size()))};
    const QTemporaryDir folder;
    io::saveProject(metro, folder.filePath("metro.trunkline").toStdString());
    std::ofstream records(folder.filePath("calls.csv").toStdString());
    records << "Start,Duration,Caller,Callee,Result\n";
    testing::Dice dice(1);
    const auto number = [&] {
        return prefixes[dice.below(prefixes.size())] + std::to_string(10'000 + dice.below(90'000));
    };
    for (int row = 0; row < 10'000'000; ++row)
        records << testing::timeInMarch(dice.below(std::size_t{28} * io::secondsInDay)) << ',' << dice.below(400) << ','
                << number() << ',' << number() << (dice.chance(0.02) ? ",CONGESTION\n" : ",ANSWERED\n");
    if (!records.flush())
        return state.SkipWithError("There is no room for the records.");
    testing::timeCli(state, {"measure", folder.filePath("metro.trunkline"), "--records", folder.filePath("calls.csv")});
}

} // namespace

BENCHMARK(measureTenMillionRecords)->Unit(benchmark::kSecond)->UseRealTime()->Iterations(1);
