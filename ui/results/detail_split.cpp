#include "ui/results/detail_split.h"

#include "core/blocking/findings/cause_tables.h"
#include "core/blocking/findings/flow_cut_sets.h"
#include "core/blocking/findings/measure_tables.h"
#include "core/blocking/findings/trunk_results.h"
#include "core/model/circuit_groups.h"
#include "core/model/id_index.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/views/findings_view.h"
#include "ui/views/table_view.h"

#include <QSplitter>
#include <QTabWidget>

#include <map>
#include <ranges>

namespace trunkline::ui {
namespace {

using SharedBlockingResult = std::shared_ptr<const blocking::BlockingResult>;

struct DetailKind {
    ListKind list;
    std::vector<Table (*)(const blocking::BlockingResult&, int row)> tables;
};

/// Shows tables about the last selected element of one list, and keeps them while other things are selected.
class DetailPane : public QTabWidget {
public:
    DetailPane(Workspace& workspace, SharedBlockingResult result, DetailKind kind, const ElementRef& first)
        : workspace_(workspace), result_(std::move(result)), ids_(result_->project()), groups_(result_->project()),
          kind_(std::move(kind)) {
        setObjectName("details");
        setDocumentMode(true);
        setTabBarAutoHide(true);
        setElideMode(Qt::ElideRight);
        setUsesScrollButtons(false);
        setContentsMargins(6, 0, 6, 4);
        for (std::size_t index = 0; index < kind_.tables.size(); ++index) {
            auto* view = new TableView(workspace);
            view->setContentsMargins(6, 2, 6, 4);
            if (kind_.tables.size() > 1)
                view->hideTitle();
            addTab(view, {});
        }
        connect(&workspace.selection(), &Selection::changed, this, [this] { showRow(selectedRow()); });
        showRow(selectedRow() >= 0 ? selectedRow() : rowOf(first));
    }

private:
    int rowOf(const ElementRef& element) const {
        if (kind_.list == ListKind::Trunks)
            return groups_.find(ids_, element);
        return element.list == kind_.list ? ids_.find(element) : -1;
    }

    int selectedRow() const {
        for (const ElementRef& element : workspace_.selection().elements() | std::views::reverse)
            if (const int row = rowOf(element); row >= 0)
                return row;
        return -1;
    }

    void showRow(int row) {
        if (row < 0 || std::exchange(row_, row) == row)
            return;
        workspace_.runner().start(
            {QString("details/%1").arg(static_cast<int>(kind_.list)), {}, this},
            [result = result_, makers = kind_.tables, row](const RunControl&) {
                std::vector<Table> tables;
                tables.reserve(makers.size());
                for (const auto make : makers)
                    blocking::markIfRough(tables.emplace_back(make(*result, row)), *result);
                return tables;
            },
            [this](std::vector<Table> tables) {
                for (int index = 0; index < count(); ++index) {
                    setTabText(index, text(tables[index].title).replace('&', "&&"));
                    static_cast<TableView*>(widget(index))->setTable(std::move(tables[index]));
                }
            });
    }

    Workspace& workspace_;
    SharedBlockingResult result_;
    IdIndex ids_;
    CircuitGroups groups_;
    DetailKind kind_;
    int row_ = -1;
};

} // namespace

QWidget* makeDetailSplit(Workspace& workspace, const Section& section, SharedBlockingResult result) {
    static const std::map<std::string, DetailKind> kinds{
        {"components", {ListKind::Components, {blocking::flowsHurtTable}}},
        {"flows", {ListKind::Flows, {blocking::flowCausesTable, blocking::flowCutSetTable}}},
        {"trunks",
         {ListKind::Trunks, {blocking::bundlePathTable, blocking::trunkUsersTable, blocking::trunkWorstStatesTable}}}};
    const auto kind = kinds.find(section.key);
    const auto* master = kind == kinds.end() ? nullptr : std::get_if<Table>(&section.blocks.front());
    if (master == nullptr || master->rows.empty())
        return nullptr;
    auto* split = new QSplitter(Qt::Vertical);
    split->setChildrenCollapsible(false);
    split->addWidget(makeSectionView(workspace, section, Snapshot(result, &result->project())));
    split->addWidget(new DetailPane(workspace, std::move(result), kind->second, master->rows.front().elements.front()));
    split->setSizes({620, 380});
    return split;
}

} // namespace trunkline::ui
