#pragma once

#include "core/io/records/measured_traffic.h"

#include <QWidget>

#include <map>

class QPushButton;
class QTableWidget;

namespace trunkline::ui {

class Chooser;

/// What matched no exchange beside the exchanges' prefixes, which can be typed or taken from it.
class PrefixesView : public QWidget {
    Q_OBJECT
public:
    PrefixesView();

    /// The project with the prefixes that were given here.
    Project withPrefixes(Project project) const;
    void showExchanges(const Project& project);
    void showUnmatched(std::vector<io::UnmatchedParties> parties);

Q_SIGNALS:
    void changed();

private:
    /// The starts in the rows that are selected.
    Ids chosenStarts() const;
    void giveChosen();
    void takeTyped(int row);

    std::map<std::string, Ids> edited_;
    std::vector<std::pair<std::string, Ids>> shown_;
    std::vector<io::UnmatchedParties> parties_;
    QTableWidget* unmatched_;
    QTableWidget* exchanges_;
    Chooser* owner_;
    QPushButton* give_;
};

} // namespace trunkline::ui
