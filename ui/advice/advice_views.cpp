#include "ui/advice/advice_views.h"

#include "core/model/scenario.h"
#include "core/model/validation.h"
#include "core/planning/advice/advice_findings.h"
#include "core/planning/advice/move_text.h"
#include "core/planning/plan_basis.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/language/language.h"
#include "ui/views/findings_view.h"

#include <QAction>
#include <QPushButton>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

/// The moves are made in the network as it stands, which may have been edited since the advice. That network stays
/// the current one, so that its advice stays on show. Returns the new scenario's name, or nothing.
std::string addScenarioOfMoves(Workspace& workspace, const std::vector<planning::Move>& moves, const Message& name) {
    Document& document = workspace.document();
    Scenario scenario;
    try {
        const planning::PlanBasis basis(document.base(), document.scenario());
        const Project network = planning::withMoves(basis.network(), moves);
        requireValid(network);
        scenario = basis.scenarioFor(network, name.render(language()));
    } catch (const InputError& error) {
        workspace.showProblems(text(msg("No scenario was made.")), error.problems());
        return {};
    }
    scenario.name = freeScenarioName(document.base(), scenario.name);
    document.editBase(text(msg("Add scenario “%1”", scenario.name)),
                      [&](Project& base) { base.scenarios.push_back(scenario); });
    return scenario.name;
}

/// The hint, a button that makes a scenario of the moves, and from then on one that compares it.
QBoxLayout* scenarioRow(Workspace& workspace, QLabel* hint, QPushButton* make,
                        const std::function<std::string()>& addScenario) {
    auto* compare = new QPushButton(text(msg("Compare")));
    compare->setObjectName("compareAdvised");
    compare->hide();
    QObject::connect(compare, &QPushButton::clicked, &workspace,
                     [&workspace] { workspace.window()->findChild<QAction*>("compare")->trigger(); });
    QObject::connect(make, &QPushButton::clicked, make, [hint, compare, addScenario] {
        if (const std::string name = addScenario(); !name.empty()) {
            hint->setText(text(msg("The scenario “%1” was added.", name)));
            compare->show();
        }
    });
    return rowOf({hint, compare, make});
}

/// Beside the map, the moves themselves would be cut short if their details took room too.
Section withoutDetails(Section section) {
    for (Block& block : section.blocks) {
        auto* table = std::get_if<Table>(&block);
        for (auto column = table != nullptr ? std::ssize(table->columns) : 0; column-- > 0;) {
            if (!table->columns[column].detail)
                continue;
            table->columns.erase(table->columns.begin() + column);
            for (Row& row : table->rows)
                row.cells.erase(row.cells.begin() + column);
        }
    }
    return section;
}

} // namespace

QWidget* makeMovesView(Workspace& workspace, const Section& summary, const SharedAdvice& advice,
                       const std::shared_ptr<MoveChoices>& choices) {
    if (advice->moves.empty())
        return makeSectionView(workspace, summary, advice->project);
    auto* view = new QWidget;
    auto* layout = new QVBoxLayout(view);
    layout->setContentsMargins(6, 6, 6, 4);
    // The summary opens with the best move, which is also the first line of the list.
    for (std::size_t block = 1; block < summary.blocks.size(); ++block)
        if (std::holds_alternative<Paragraph>(summary.blocks[block]))
            layout->addWidget(makeBlockView(workspace, summary.blocks[block], advice->project));
    if (!advice->plan && !advice->stopped && workspace.runner().isRunning("advice"))
        layout->addWidget(mutedLabel(text(msg("The search for the best plan goes on."))));
    auto* list = new MoveList(workspace, advice, choices);
    layout->addWidget(list, 1);

    auto* make = new QPushButton(text(msg("Make a scenario")));
    make->setObjectName("scenarioOfTicked");
    QLabel* hint = mutedLabel();
    layout->addLayout(scenarioRow(workspace, hint, make, [&workspace, list, advice] {
        const std::vector<planning::Move> moves = list->tickedMoves();
        return addScenarioOfMoves(workspace, moves,
                                  moves.size() == 1
                                      ? planning::actionOf(*advice->project, IdIndex(*advice->project), moves[0])
                                      : msg("%1 advised moves", moves.size()));
    }));
    const auto follow = [list, make, hint] {
        const std::size_t ticked = list->tickedMoves().size();
        make->setEnabled(ticked > 0);
        hint->setText(text(ticked == 0   ? msg("Each saving is for that move alone. Tick those to try.")
                           : ticked == 1 ? msg("One line is ticked.")
                                         : msg("%1 lines are ticked. Their savings may overlap.", ticked)));
    };
    follow();
    QObject::connect(list, &QListWidget::itemChanged, view, follow);
    return view;
}

QWidget* makePlanView(Workspace& workspace, const Section& plan, const SharedAdvice& advice) {
    auto* view = new QWidget;
    auto* layout = new QVBoxLayout(view);
    layout->setContentsMargins(0, 0, 6, 4);
    layout->setSpacing(0);
    layout->addWidget(makeSectionView(workspace, withoutDetails(plan), advice->project), 1);
    auto* make = new QPushButton(text(msg("Make the plan a scenario")));
    make->setObjectName("scenarioOfPlan");
    QBoxLayout* row =
        scenarioRow(workspace, mutedLabel(), make,
                    [&workspace, moves = planning::movesOf(advice->plan.value().moves), request = advice->request] {
                        return addScenarioOfMoves(workspace, moves, planning::nameOf(request));
                    });
    row->setContentsMargins(6, 0, 0, 0);
    row->setSpacing(6);
    layout->addLayout(row);
    return view;
}

} // namespace trunkline::ui
