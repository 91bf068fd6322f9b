#pragma once

#include "core/io/records/measured_traffic.h"

#include <QWidget>

#include <map>

class QLabel;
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
    /// `measured` is false if the records could not be read.
    void showUnmatched(std::vector<io::UnmatchedParties> parties, bool measured);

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
    QLabel* unmatchedHeading_;
    Chooser* owner_;
    QPushButton* give_;
};

} // namespace trunkline::ui
