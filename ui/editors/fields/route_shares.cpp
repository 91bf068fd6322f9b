#include "ui/editors/fields/route_shares.h"

#include "core/model/voice.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/language/language.h"

#include <QCheckBox>
#include <QVBoxLayout>

#include <cassert>
#include <cmath>
#include <numeric>
#include <span>

namespace trunkline::ui {
namespace {

double sumOfPercents(std::span<const double> percents) {
    return std::accumulate(percents.begin(), percents.end(), 0.0);
}

void scalePercents(std::span<double> percents, double total) {
    const double sum = sumOfPercents(percents);
    for (double& percent : percents)
        percent = sum > 0 ? total * percent / sum : total / static_cast<double>(percents.size());
}

/// Turns load sharing on, with equal shares, or off. The shares themselves are edited beside the routes.
class LoadSharingEditor : public FieldEditor {
public:
    LoadSharingEditor(EditTarget& target, const Field& field) : FieldEditor(target, field), box_(new QCheckBox) {
        body_->addWidget(box_);
        setMainControl(box_);
        connect(box_, &QCheckBox::clicked, this, [this] {
            apply([this, on = box_->checkState() != Qt::Unchecked](std::size_t row) {
                const Flow& flow = project().flows[row];
                if (!on || flow.routes.size() < 2)
                    return Numbers();
                return flow.shares.empty() ? Numbers(flow.routes.size(), 1) : flow.shares;
            });
            display(); // A refused tick must not seem to hold.
        });
    }

private:
    void display() override {
        const auto sharing = std::ranges::count_if(
            target_.rows, [this](std::size_t row) { return !project().flows[row].shares.empty(); });
        const bool mixed = sharing > 0 && sharing < std::ssize(target_.rows);
        box_->setTristate(mixed);
        box_->setCheckState(mixed ? Qt::PartiallyChecked : sharing > 0 ? Qt::Checked : Qt::Unchecked);
    }

    QCheckBox* box_;
};

} // namespace

Numbers withRoutePercent(const Flow& flow, std::size_t route, double percent) {
    assert(route < flow.routes.size() && percent >= 0 && percent <= 100);
    Numbers percents = firstChoiceChances(flow);
    scalePercents(percents, 100);
    const std::span<double> earlier = std::span(percents).first(route);
    const std::span<double> later = std::span(percents).subspan(route + 1);
    const double forLater = later.empty() ? 0 : std::max(0.0, 100 - percent - sumOfPercents(earlier));
    percents[route] = percent;
    scalePercents(later, forLater);
    scalePercents(earlier, std::max(0.0, 100 - percent - forLater));
    for (double& each : percents)
        each = std::round(each * 1e4) / 1e4;
    return percents;
}

RouteShareLines::RouteShareLines(int top, Commit commit) : commit_(std::move(commit)), layout_(new QVBoxLayout(this)) {
    layout_->setContentsMargins(0, top, 0, 0);
    layout_->setSpacing(0);
    layout_->setAlignment(Qt::AlignTop);
}

void RouteShareLines::display(const Flow& flow) {
    const Numbers chances = firstChoiceChances(flow);
    while (lines_.size() < chances.size()) {
        const std::size_t route = lines_.size();
        auto* line = new CommitLine(msg("Share of route %1", route + 1),
                                    [this, route](const std::string& typed) { return commit_(route, typed); });
        line->setObjectName("routeShare" + QString::number(route + 1));
        line->setToolTip(plainTip(text(msg("The share of calls that try this route first."))));
        line->setAlignment(Qt::AlignRight);
        line->setFixedSize(fontMetrics().horizontalAdvance("33.3%") + 12, rowHeight());
        layout_->addWidget(line);
        if (!lines_.empty())
            setTabOrder(lines_.back(), line);
        lines_.push_back(line);
    }
    for (std::size_t route = 0; route < lines_.size(); ++route) {
        lines_[route]->setVisible(route < chances.size());
        if (route < chances.size())
            lines_[route]->display(
                text(msg("%1%", Number{std::round(1000 * chances[route]) / 10, NumberFormat::Exact})));
    }
}

std::unique_ptr<FieldEditor> makeLoadSharingEditor(EditTarget& target, const Field& field) {
    return std::make_unique<LoadSharingEditor>(target, field);
}

} // namespace trunkline::ui
