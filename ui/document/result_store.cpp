#include "ui/document/result_store.h"

#include "core/compare/costs.h"
#include "core/compare/description.h"
#include "core/model/scenario.h"

#include <algorithm>
#include <set>
#include <utility>

namespace trunkline::ui {
namespace {

constexpr const char* resultCheckJob = "results/check";

/// The network of each scenario, made when first asked for.
class ScenarioNetworks {
public:
    explicit ScenarioNetworks(const Snapshot& base) : networks_{{std::string(), base}} {}

    /// False also if the scenario is gone.
    bool matches(const std::string& scenario, const std::string& topic, const Project& analysed) {
        Snapshot& network = networks_[scenario];
        const Project& base = *networks_.at({});
        if (const Scenario* found = network ? nullptr : findScenario(base, scenario))
            network = std::make_shared<const Project>(applyScenario(base, *found));
        return network && sameForTopic(topic, analysed, *network);
    }

private:
    std::map<std::string, Snapshot> networks_;
};

/// Adds to `topics` those whose findings or staleness differ.
template <typename ByTopic>
void addChangedTopics(std::set<std::string>& topics, const ByTopic& before, const ByTopic& after) {
    for (const auto& [topic, result] : before)
        if (!after.contains(topic))
            topics.insert(topic);
    for (const auto& [topic, result] : after)
        if (const auto old = before.find(topic);
            old == before.end() || old->second.findings != result.findings || old->second.stale != result.stale)
            topics.insert(topic);
}

} // namespace

ResultStore::ResultStore(Document& document, Runner& runner) : document_(document), runner_(runner) {
    connect(&document, &Document::replaced, this, [this] {
        kept_ = {};
        waiters_.clear();
    });
    connect(&document, &Document::changed, this, &ResultStore::followDocument);
}

const ResultStore::ByTopic& ResultStore::onShow() const {
    static const ByTopic none;
    const auto found = kept_.byScenario.find(document_.scenario());
    return found != kept_.byScenario.end() ? found->second : none;
}

const Published* ResultStore::find(const std::string& topic) const {
    const auto found = onShow().find(topic);
    return found != onShow().end() ? &found->second : nullptr;
}

void ResultStore::keep(const std::string& topic, Published result) {
    // A check that is under way has to start again, or it would bring back the old result.
    const bool needsCheck = result.revision != document_.revision() || checkedBase_ != document_.baseSnapshot();
    ByTopic& results = kept_.byScenario[result.scenario];
    if (result.findings)
        results[topic] = std::move(result);
    else
        results.erase(topic);
    if (needsCheck)
        check();
    announce();
}

void ResultStore::keep(const std::string& topic, KeptComparison comparison) {
    kept_.comparisons[topic] = std::move(comparison);
    check();
    announce();
}

void ResultStore::keep(const Analyst& analyst) {
    for (const auto& [topic, result] : analyst.given()) {
        // A result that a page has made meanwhile may be of a later edit.
        Published& kept = kept_.byScenario[result.scenario][topic];
        if (!kept.findings || kept.stale || !kept.complete)
            kept = result;
    }
    check();
    announce();
}

void ResultStore::copyFrom(const ResultStore& other) {
    kept_ = other.kept_;
    check();
    announce();
}

void ResultStore::setAnalyser(const std::string& topic, Analyser analyser) {
    analysers_[topic] = std::move(analyser);
}

Analyst ResultStore::analyst() const {
    Analyst::Results known;
    for (const auto& [scenario, results] : kept_.byScenario)
        known.insert(results.begin(), results.end());
    return {analysers_, std::move(known)};
}

void ResultStore::whenChecked(QObject* context, std::function<void()> then) {
    if (checkedBase_ == document_.baseSnapshot())
        return then();
    std::erase_if(waiters_, [context](const auto& waiter) { return waiter.first == context; });
    waiters_.emplace_back(context, std::move(then));
    if (!runner_.isRunning(resultCheckJob))
        check();
}

void ResultStore::followDocument() {
    if (kept_.byScenario.empty() && kept_.comparisons.empty()) {
        checkedBase_ = document_.baseSnapshot();
        kept_.scenarios = compare::everyAlternative(*checkedBase_);
    } else if (checkedBase_ != document_.baseSnapshot()) {
        check();
    }
    announce();
}

ResultStore::Kept ResultStore::checked(Kept kept, const Snapshot& base, const RunControl& control) {
    ScenarioNetworks networks(base);
    const Ids scenarios = compare::everyAlternative(*base);
    const auto isGone = [&](const auto& entry) { return std::ranges::count(scenarios, entry.first) == 0; };
    // A scenario that is new, renamed or made the base takes the results of any that had the same network.
    Analyst::Results offers;
    if (std::exchange(kept.scenarios, scenarios) != scenarios || std::ranges::any_of(kept.byScenario, isGone))
        for (const auto& [scenario, results] : kept.byScenario)
            offers.insert(results.begin(), results.end());
    std::erase_if(kept.byScenario, isGone);
    for (const std::string& scenario : scenarios) {
        if (control.stopped())
            return kept;
        ByTopic& results = kept.byScenario[scenario];
        for (auto& [topic, result] : results)
            result.stale = !networks.matches(scenario, topic, *result.project);
        for (const auto& [topic, offer] : offers) {
            if ((results.contains(topic) && !results[topic].stale) ||
                !networks.matches(scenario, topic, *offer.project))
                continue;
            Published& taken = results[topic] = offer;
            taken.scenario = scenario;
            taken.stale = false;
        }
    }
    for (auto& entry : kept.comparisons)
        entry.second.stale =
            !std::ranges::all_of(entry.second.comparison->alternatives, [&](const compare::Alternative& each) {
                return networks.matches(each.scenario, entry.first, *each.project) &&
                       ((compare::moneyTopicFor(*base) == nullptr && !each.money) ||
                        networks.matches(each.scenario, compare::moneyTopicKey, *each.project)) &&
                       compare::describeScenario(*base, each.scenario).render() == each.description.render();
            });
    return kept;
}

void ResultStore::check() {
    checkedBase_.reset();
    const Snapshot base = document_.baseSnapshot();
    runner_.start(
        {resultCheckJob, {}, this},
        [kept = kept_, base](const RunControl& control) { return checked(kept, base, control); },
        [this, base](Kept kept) {
            kept_ = std::move(kept);
            checkedBase_ = base;
            announce();
            for (const auto& [context, then] : std::exchange(waiters_, {}))
                if (context)
                    then();
        });
}

void ResultStore::announce() {
    std::set<std::string> topics;
    addChangedTopics(topics, std::exchange(announced_, onShow()), onShow());
    addChangedTopics(topics, std::exchange(announcedComparisons_, kept_.comparisons), kept_.comparisons);
    for (const std::string& topic : topics)
        Q_EMIT changed(topic);
}

} // namespace trunkline::ui
