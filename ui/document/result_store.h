#pragma once

#include "ui/document/analyst.h"
#include "ui/document/runner.h"

#include <QPointer>

namespace trunkline::ui {

/// Scenarios set side by side in one topic.
struct KeptComparison {
    std::shared_ptr<const compare::Comparison> comparison;
    std::shared_ptr<const Findings> findings;
    bool stale = false;
};

/// The latest result of each analysis in each scenario, and the latest comparison in each, for the pages, Compare and
/// the report alike. After an edit, a worker finds which of them are stale.
class ResultStore : public QObject {
    Q_OBJECT
public:
    using ByTopic = std::map<std::string, Published>;

    ResultStore(Document& document, Runner& runner);

    /// Those of the current scenario.
    const ByTopic& onShow() const;
    /// The current scenario's result in that topic, or null.
    const Published* find(const std::string& topic) const;
    const std::map<std::string, KeptComparison>& comparisons() const { return kept_.comparisons; }

    /// Keeps a result for its scenario. One without findings removes what was kept.
    void keep(const std::string& topic, Published result);
    void keep(const std::string& topic, KeptComparison comparison);
    /// Keeps the results that the analyst gave out.
    void keep(const Analyst& analyst);
    /// Takes all the results of a store whose document holds the same project.
    void copyFrom(const ResultStore& other);

    /// For a topic whose page needs a `detail`.
    void setAnalyser(const std::string& topic, Analyser analyser);
    /// An analyst that knows every result kept here, to be given to a worker.
    Analyst analyst() const;

    /// Calls `then` once `stale` is right for the project as it stands, unless `context` is gone by then.
    void whenChecked(QObject* context, std::function<void()> then);

Q_SIGNALS:
    /// The topic's result on show, or its comparison, is another, or has become stale or true again.
    void changed(const std::string& topic);

private:
    struct Kept {
        std::map<std::string, ByTopic> byScenario;
        std::map<std::string, KeptComparison> comparisons;
        Ids scenarios; ///< Those that the project had at the last check.
    };
    static Kept checked(Kept kept, const Snapshot& base, const RunControl& control);
    void followDocument();
    void check();
    void announce();

    Document& document_;
    Runner& runner_;
    Kept kept_;
    Snapshot checkedBase_; ///< The project for which `stale` is right.
    std::map<std::string, Analyser> analysers_;
    ByTopic announced_;
    std::map<std::string, KeptComparison> announcedComparisons_;
    std::vector<std::pair<QPointer<QObject>, std::function<void()>>> waiters_;
};

} // namespace trunkline::ui
