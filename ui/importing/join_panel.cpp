#include "ui/importing/join_panel.h"

#include "core/base/lines.h"
#include "core/model/id_index.h"
#include "ui/canvas/layer_map.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QSpinBox>

namespace trunkline::ui {

/// A map with a dashed line across each near miss.
class GapMap : public LayerMap {
public:
    GapMap() : LayerMap(nullptr) {}

    std::vector<std::pair<Point, Point>> gaps;

    /// Written on the turn of the globe that is in view.
    Point inView(Point point) const { return {longitudeNear(point.x, viewport().centre.x), point.y}; }

protected:
    void paintOverlay(QPainter& painter) override {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().text(), 1.5, Qt::DashLine));
        for (const auto& [from, to] : gaps) {
            const QLineF line(viewport().pixelOf(inView(from)), viewport().pixelOf(inView(to)));
            if (rect().contains(line.p1().toPoint()) || rect().contains(line.p2().toPoint()))
                painter.drawLine(line);
        }
    }
};

namespace {

constexpr std::size_t mostGapsListed = 500;

/// Enter applies the distance, and does not go on to accept the import.
class DistanceBox : public QSpinBox {
protected:
    void keyPressEvent(QKeyEvent* event) override {
        QSpinBox::keyPressEvent(event);
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            event->accept();
    }
};

MapLayer layerOfJoins(const io::JoinReport& report) {
    MapLayer layer;
    const auto mark = [&](Message label, const Ids& ids) {
        MapLayer::Mark& added = layer.marks.emplace_back(MapLayer::Mark{std::move(label)});
        for (const std::string& id : ids)
            added.elements.push_back({ListKind::Components, id});
    };
    Ids missing;
    for (const io::NearMiss& miss : report.nearMisses)
        missing.push_back(miss.site);
    Ids apart;
    for (const Ids& part : report.unjoinedParts)
        apart.insert(apart.end(), part.begin(), part.end());
    mark(msg("Near miss"), missing);
    mark(msg("Not joined to the main network"), apart);
    mark(msg("Joined"), report.ducts);
    mark(msg("Junction"), report.junctions);
    mark(msg("Open end"), report.openEnds);
    return layer;
}

} // namespace

JoinPanel::JoinPanel(QWidget* parent)
    : QWidget(parent), distance_(new DistanceBox), advice_(mutedLabel()), list_(new QListWidget), map_(new GapMap) {
    distance_->setObjectName("importDistance");
    distance_->setRange(0, static_cast<int>(io::JoinChoices::mostSnapMetres));
    distance_->setValue(static_cast<int>(choices_.snapMetres));
    distance_->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    distance_->setSuffix(" " + text(msg("m")));
    distance_->setKeyboardTracking(false);
    distance_->setToolTip(text(msg("Ends of lines, points and other lines that are this near each other are joined.")));
    list_->setObjectName("importGaps");
    list_->setAccessibleName(text(msg("Near misses and unjoined parts")));
    list_->setWordWrap(true);
    list_->setSpacing(2);
    list_->setIconSize({16, 16});
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    map_->setObjectName("importMap");

    auto* label = new QLabel(text(msg("&Join within")));
    label->setBuddy(distance_);
    auto* distance = new QHBoxLayout;
    distance->addWidget(label);
    distance->addWidget(distance_, 1);
    auto* side = new QVBoxLayout;
    side->addLayout(distance);
    side->addWidget(advice_);
    side->addWidget(list_, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(side, 1);
    layout->addWidget(map_, 2);

    connect(distance_, &QSpinBox::valueChanged, this, [this](int metres) {
        choices_.snapMetres = metres;
        clearTicks();
        Q_EMIT changed();
    });
    connect(list_, &QListWidget::itemChanged, this, &JoinPanel::takeTicks);
    connect(list_, &QListWidget::currentRowChanged, this, &JoinPanel::showRow);
}

void JoinPanel::clearTicks() {
    choices_.bridged.clear();
    misses_.clear();
    parts_.clear();
    list_->clear();
}

void JoinPanel::showImport(const io::Imported& result) {
    const io::JoinReport& report = result.joins.value();
    project_ = std::make_shared<const Project>(result.project);
    map_->gaps.clear();
    for (const io::NearMiss& miss : report.nearMisses)
        map_->gaps.emplace_back(miss.from, miss.to);
    map_->setProject(project_);
    map_->setLayer(layerOfJoins(report));
    fillList(report);
    advice_->setText(text(!misses_.empty()
                              ? msg("Pick a near miss to see it. Tick it to close it with a straight line, or "
                                    "widen the distance.")
                          : parts_.empty() ? msg("Everything is joined, and there are no near misses.")
                                           : msg("There are no near misses, but these parts lie apart.")));
}

void JoinPanel::fillList(const io::JoinReport& report) {
    const QSignalBlocker quiet(list_);
    const int current = list_->currentRow();
    const QString picked = current >= 0 ? list_->item(current)->text() : QString();
    std::vector<io::NearMiss> gaps = choices_.bridged;
    std::ranges::copy_n(report.nearMisses.begin(),
                        std::min<std::ptrdiff_t>(std::ssize(report.nearMisses), mostGapsListed),
                        std::back_inserter(gaps));
    // Rows keep their places while others are ticked: new gaps go last, and those that no longer matter are greyed.
    for (const io::NearMiss& miss : gaps) {
        const auto known = std::ranges::find_if(
            misses_, [&](const io::NearMiss& each) { return each.from == miss.from && each.to == miss.to; });
        (known != misses_.end() ? *known : misses_.emplace_back()) = miss;
    }
    parts_ = report.unjoinedParts;
    parts_.resize(std::min(parts_.size(), mostGapsListed));
    list_->clear();
    for (const io::NearMiss& miss : misses_) {
        auto* item = new QListWidgetItem(text(describe(miss)), list_);
        item->setCheckState(std::ranges::count(choices_.bridged, miss) > 0 ? Qt::Checked : Qt::Unchecked);
        if (std::ranges::count(gaps, miss) == 0)
            item->setFlags(item->flags() & ~Qt::ItemIsEnabled);
        if (item->text() == picked)
            list_->setCurrentItem(item);
    }
    const IdIndex ids(*project_);
    for (Ids sites : parts_) {
        std::erase_if(sites,
                      [&](const std::string& id) { return !project_->components[ids.component(id)].ends.empty(); });
        list_->addItem(
            new QListWidgetItem(icon("warning"), text(msg("Apart from the main network: %1", listOf(sites, 3)))));
    }
    const std::size_t unlisted =
        report.nearMisses.size() + choices_.bridged.size() + report.unjoinedParts.size() - gaps.size() - parts_.size();
    if (unlisted > 0)
        list_->addItem(text(msg("There are %1 more.", unlisted)));
}

void JoinPanel::takeTicks() {
    choices_.bridged.clear();
    for (int row = 0; row < std::ssize(misses_); ++row)
        if (list_->item(row)->checkState() == Qt::Checked)
            choices_.bridged.push_back(misses_[row]);
    Q_EMIT changed();
}

/// Fills the map with the gap and its surroundings, or with the part.
void JoinPanel::showRow(int row) {
    if (row < 0 || row >= std::ssize(misses_) + std::ssize(parts_) || project_->coordinates != Coordinates::Degrees)
        return;
    Extent area;
    double marginKm = 1;
    if (row < std::ssize(misses_)) {
        area.add(map_->inView(misses_[row].from));
        area.add(map_->inView(misses_[row].to));
        marginKm = std::max(1.5 * misses_[row].km, 0.1);
    } else {
        const IdIndex ids(*project_);
        for (const int component : ids.components(parts_[row - misses_.size()]))
            if (const std::optional<Point>& position = project_->components[component].position)
                area.add(map_->inView(*position));
    }
    if (area.empty())
        return;
    area = widened(area, marginKm, true);
    map_->setViewport(fitViewport(std::array{area.low, area.high}, Coordinates::Degrees,
                                  QRectF(map_->rect()).adjusted(30, 30, -30, -30)));
}

} // namespace trunkline::ui
