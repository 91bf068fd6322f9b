#include "core/failure/cut_sets.h"
#include "core/failure/transport_state.h"
#include "core/findings/component_ids.h"
#include "core/model/validation.h"
#include "core/planning/dimensioning/link_sizing.h"
#include "tests/support/dice.h"
#include "tests/support/plain_redundancy.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

/// Holds single states, and all that stands in for the evaluator, to the plain rules of standby and restoration.
class RedundancyStatesTest : public QObject {
    Q_OBJECT

    using Plain = testing::PlainRedundancy;

    /// One to four of any components, in any order.
    static std::vector<int> someFailures(const Project& project, testing::Dice& dice) {
        std::vector<int> failed;
        for (int count = 1 + dice.below(4); count > 0; --count)
            if (const int row = dice.chance(0.5) ? 4 + dice.below(9) : dice.below(project.components.size());
                std::ranges::count(failed, row) == 0)
                failed.push_back(row);
        return failed;
    }

    static SortedSet outIn(const Plain::Outcome& outcome) {
        SortedSet out;
        for (int row = 0; row < std::ssize(outcome.connections); ++row)
            if (outcome.isOut(row))
                out.push_back(row);
        return out;
    }

    static Project withAmpleRoom(Project project) {
        for (Component& component : project.components) {
            component.spareChannels = 100;
            component.capacity.reset();
        }
        return project;
    }

private Q_SLOTS:
    void eachStateHasThePlainPathsAndFill() {
        std::map<std::string, int> seen;
        for (unsigned seed = 1; seed <= 60; ++seed) {
            const Project project = testing::randomRedundancy(seed, 5);
            QVERIFY(!hasErrors(validate(project)));
            const Plain plain(project);
            const failure::TransportStates states(project);
            testing::Dice dice(seed);
            for (int trial = 0; trial < 30; ++trial) {
                const std::vector<int> failed = someFailures(project, dice);
                Plain::Outcome expected = plain.outcome(failed, false);
                const failure::TransportState state = states.at(failed);
                const Ids down = componentIds(project, state.down);
                QVERIFY(std::set(down.begin(), down.end()) == expected.down);
                for (std::size_t row = 0; row < state.connections.size(); ++row) {
                    QCOMPARE(serviceKey(state.connections[row].service), expected.connections[row].service);
                    QCOMPARE(componentIds(project, state.connections[row].path), expected.connections[row].path);
                    ++seen[state.connections[row].capacityShortage ? "no room" : expected.connections[row].service];
                }
                for (const failure::LinkState& link : state.links) {
                    const std::string& id = project.components[link.row].id;
                    QCOMPARE(link.load.booked, plain.booked(id));
                    QCOMPARE(link.load.spare, plain.spare(id));
                    QCOMPARE(link.restored, expected.restored[id]);
                }
            }
        }
        for (const char* service : {"working", "backup", "restored", "out", "no room"})
            QVERIFY2(seen[service] > 100, service);
    }

    void theNextCutsPutAConnectionOut() {
        for (unsigned seed = 1; seed <= 30; ++seed) {
            const Project project = testing::randomRedundancy(seed, 5);
            const Plain plain(project);
            const int first = 4 + static_cast<int>(seed) % 7;
            const failure::TransportState state = failure::TransportStates(project).at({&first, 1});
            for (const int next : plain.fallible()) {
                const Plain::Outcome after = plain.outcome({first, next}, false);
                for (std::size_t row = 0; row < state.connections.size(); ++row)
                    QCOMPARE(contains(state.connections[row].nextCuts, next),
                             after.isOut(row) && state.connections[row].service != failure::Service::Out &&
                                 !after.down.contains(project.connections[row].from) &&
                                 !after.down.contains(project.connections[row].to));
            }
        }
    }

    void ordersMergedClassesAndSubmodelsAgree() {
        for (unsigned seed = 1; seed <= 100; ++seed) {
            const Project project = testing::randomRedundancy(seed, 5);
            const Plain plain(project);
            const failure::FailureModel model = failure::compileFailureModel(project);
            const failure::FailureClasses classes = failure::mergeComponents(model);
            const failure::Submodel part = failure::submodelFor(model, std::vector{1});
            failure::StateEvaluator whole(model);
            failure::StateEvaluator own(part.model);
            testing::Dice dice(seed);
            for (int trial = 0; trial < 40; ++trial) {
                const std::vector<int> failed = someFailures(project, dice);
                const Plain::Outcome inOrder = plain.outcome(failed, true);
                QCOMPARE(sortedSetOf(whole.setFailed(failed).connections().lostInOrder(failed)), outIn(inOrder));
                const std::vector<int> circuits = plain.outcome(failed, false).circuits;
                QCOMPARE(whole.network().circuits, circuits);

                std::vector<int> failedClasses;
                std::vector<int> renumbered;
                for (const int row : failed) {
                    if (classes.classOf[row] >= 0)
                        failedClasses.push_back(classes.classOf[row]);
                    if (contains(part.components, row))
                        renumbered.push_back(placeIn(part.components, row));
                }
                QCOMPARE(whole.setFailed(classes.representatives(sortedSetOf(failedClasses))).network().circuits,
                         circuits);
                QCOMPARE(contains(sortedSetOf(own.setFailed(renumbered).connections().lostInOrder(renumbered)),
                                  placeIn(part.connections, 1)),
                         inOrder.isOut(1));
            }
        }
    }

    void singleCausesAgree() {
        for (unsigned seed = 1; seed <= 60; ++seed) {
            const Project project = withAmpleRoom(testing::randomRedundancy(seed, 5));
            const Plain plain(project);
            const IdIndex ids(project);
            const SingleCauses causes(project, ids, Dependencies(project, ids));
            for (int failed = 0; failed < std::ssize(project.components); ++failed) {
                const Plain::Outcome expected = plain.outcome({failed}, false);
                for (const Component& component : project.components)
                    QCOMPARE(contains(causes.of(component.id), failed), expected.down.contains(component.id));
                for (int row = 0; row < std::ssize(project.connections); ++row)
                    QCOMPARE(contains(causes.ofConnection(row), failed), expected.isOut(row));
                QCOMPARE(contains(causes.ofTrunk(project.trunks[0]), failed), expected.circuits[0] == 0);
            }
        }
    }

    void cutSetsAreAllTheMinimalOnesLikeliestFirst() {
        for (unsigned seed = 1; seed <= 40; ++seed) {
            const Project project = testing::randomRedundancy(seed, 6);
            const Plain plain(project);
            std::map<SortedSet, Plain::Outcome> outcomes;
            for (const auto& [failed, probability] : plain.states())
                outcomes[failed] = plain.outcome(failed, false);
            const auto agree = [&](const std::vector<failure::CutSet>& found, const auto& cuts) {
                std::set<SortedSet> missing;
                for (const auto& state : outcomes)
                    if (cuts(state.second) && std::ranges::count_if(outcomes, [&](const auto& other) {
                                                  return cuts(other.second) &&
                                                         std::ranges::includes(state.first, other.first);
                                              }) == 1)
                        missing.insert(state.first);
                return std::ranges::is_sorted(found, std::greater(), &failure::CutSet::probability) &&
                       std::ranges::all_of(found,
                                           [&](const auto& set) { return missing.erase(set.components) == 1; }) &&
                       missing.empty();
            };
            const failure::FailureModel model = failure::compileFailureModel(project);
            failure::CutSetFinder finder(model, model.unavailabilities);
            QVERIFY(agree(finder.ofRoutes({{0}}, 100), [](const Plain::Outcome& in) { return in.circuits[0] == 0; }));
            for (int row = 0; row < std::ssize(project.connections); ++row)
                QVERIFY(agree(finder.ofConnection(row, 100), [&](const Plain::Outcome& in) { return in.isOut(row); }));
        }
    }

    void sizedLinksHaveJustWhatUnlimitedOnesWouldCarry() {
        for (unsigned seed = 1; seed <= 16; ++seed) {
            Project project = testing::randomRedundancy(seed, 5);
            const int failures = 1 + static_cast<int>(seed % 2);
            const planning::SizedLinks sized = planning::sizeLinks(project, {.failures = failures}, {});
            for (Component& component : project.components)
                component.capacity.reset();
            const Plain unlimited(project);
            const Plain limited(sized.project);
            std::map<std::string, int> most;
            for (int first = 0; first < std::ssize(project.components); ++first) {
                for (int second = failures == 1 ? first : 0; second <= first; ++second) {
                    const Plain::Outcome expected = unlimited.outcome({first, second}, false);
                    QVERIFY(limited.outcome({first, second}, false).connections == expected.connections);
                    for (const auto& [link, channels] : expected.restored)
                        most[link] = std::max(most[link], channels);
                }
            }
            for (const planning::SizedLink& link : sized.links) {
                const std::string& id = project.components[link.row].id;
                QCOMPARE(link.capacity, unlimited.booked(id) + unlimited.spare(id) + most[id]);
            }
        }
    }
};

TRUNKLINE_TEST(RedundancyStatesTest)
#include "redundancy_states_test.moc"
