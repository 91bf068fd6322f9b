#pragma once

#include "core/compare/alternatives.h"
#include "ui/results/what_if_solver.h"

#include <QWidget>

#include <map>

class QLabel;

namespace trunkline::ui {

class FailurePicker;
class Workspace;

using SharedComparison = std::shared_ptr<const compare::Comparison>;

/// Plays the same failures on the reference and on one other alternative.
class PairedWhatIf : public QWidget {
    Q_OBJECT
public:
    PairedWhatIf(Workspace& workspace, SharedComparison comparison);

    /// Sets the reference against the alternative at `index`, starting from the selected components if none is failed.
    void start(std::size_t index);
    void stop();

Q_SIGNALS:
    /// The two alternatives under the failures, rough at first; null while there is no answer.
    void played(const trunkline::ui::SharedComparison& pair);

private:
    using Bases = std::map<std::size_t, std::shared_ptr<const WhatIfBasis>>; ///< By alternative.
    struct Outcome {
        SharedComparison pair;
        Bases bases;
        bool final = true;
    };
    static Outcome playBoth(const compare::Comparison& comparison, std::size_t index, Bases bases, const Ids& failed,
                            const RunControl& control, const std::function<void(Outcome)>& offer);
    void solve();

    Workspace& workspace_;
    SharedComparison comparison_;
    FailurePicker* picker_;
    QLabel* summary_;
    std::size_t index_ = 0; ///< 0 while it is stopped.
    Bases bases_;
};

} // namespace trunkline::ui
