#include "ui/report/report_form.h"

#include "ui/language/language.h"
#include "ui/report/digest.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSettings>
#include <QSpinBox>
#include <QStylePainter>
#include <QTreeWidget>

#include <algorithm>

namespace trunkline::ui {
namespace {

/// A report starts with the analyses that the user has run; with none, with the main ones. A brief is about money and
/// what to do, so it starts with those too where the project has any. After a comparison it adds no advice or growth
/// unasked, as their answers would come later and could overturn the one that the user has just recommended.
bool startsTicked(const Chapter& chapter, const std::vector<Chapter>& all, ReportPreset preset) {
    if (chapter.asked)
        return true;
    if ((chapter.key == adviceChapterKey || chapter.key == growthChapterKey) &&
        std::ranges::any_of(all, [](const Chapter& other) { return other.asked && other.isComparison(); }))
        return false;
    if (isAboutMoney(chapter))
        return preset == ReportPreset::Brief && isMainChapter(chapter, all);
    if (chapter.key == growthChapterKey)
        return isMainChapter(chapter, all);
    return isMainChapter(chapter, all) &&
           std::ranges::none_of(all, [](const Chapter& other) { return other.asked && other.topic != nullptr; });
}

/// Shortens the choice on show, where Qt would cut it off in the middle of a letter.
class ElidingComboBox : public QComboBox {
    void paintEvent(QPaintEvent* /*event*/) override {
        QStylePainter painter(this);
        QStyleOptionComboBox option;
        initStyleOption(&option);
        const QRect room = style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this);
        option.currentText = fontMetrics().elidedText(option.currentText, Qt::ElideMiddle, room.width() - 4);
        painter.drawComplexControl(QStyle::CC_ComboBox, option);
        painter.drawControl(QStyle::CE_ComboBoxLabel, option);
    }
};

} // namespace

ReportForm::ReportForm(const Project& project, const std::vector<Chapter>& chapters, std::string map)
    : chapters_(chapters), mapKey_(std::move(map)), preset_(new QComboBox), title_(new QLineEdit),
      author_(new QLineEdit), recommendation_(new QPlainTextEdit), parts_(new QTreeWidget), map_(new ElidingComboBox),
      rows_(new QSpinBox), paper_(new QComboBox), form_(new QFormLayout(this)) {
    for (const ReportPreset each : {ReportPreset::Brief, ReportPreset::Full}) {
        std::set<std::string>& omitted = omitted_[each];
        for (const Chapter& chapter : chapters)
            if (!startsTicked(chapter, chapters, each))
                omitted.insert(chapter.key);
    }
    makeFields(project);
    const auto addTall = [this](const Message& title, QWidget* field) {
        auto* label = new QLabel(text(title));
        label->setBuddy(field);
        form_->addRow(label);
        form_->addRow(field);
    };
    form_->setContentsMargins({});
    form_->addRow(text(msg("&Length")), preset_);
    form_->addRow(text(msg("&Title")), title_);
    form_->addRow(text(msg("&Author")), author_);
    addTall(msg("R&ecommendation"), recommendation_);
    addTall(msg("C&ontents"), parts_);
    form_->addRow(text(msg("&Map")), map_);
    form_->addRow(text(msg("&Rows in each table")), rows_);
    form_->addRow(text(msg("&Paper")), paper_);
    listParts();

    connect(preset_, &QComboBox::currentIndexChanged, this, [this] {
        listParts();
        Q_EMIT changed();
    });
    connect(parts_, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        const std::string key = item->data(0, Qt::UserRole).toString().toStdString();
        if (item->checkState(0) == Qt::Checked)
            omitted_[preset()].erase(key);
        else
            omitted_[preset()].insert(key);
        listMaps();
        Q_EMIT changed();
    });
    connect(map_, &QComboBox::activated, this, [this] {
        mapKey_ = map_->currentData().toString().toStdString();
        Q_EMIT changed();
    });
    connect(title_, &QLineEdit::textChanged, this, &ReportForm::changed);
    connect(author_, &QLineEdit::textChanged, this, &ReportForm::changed);
    connect(recommendation_, &QPlainTextEdit::textChanged, this, &ReportForm::changed);
    connect(rows_, &QSpinBox::valueChanged, this, &ReportForm::changed);
    connect(paper_, &QComboBox::currentIndexChanged, this, &ReportForm::changed);
}

void ReportForm::makeFields(const Project& project) {
    preset_->setObjectName("reportPreset");
    preset_->addItems({text(msg("Brief: four pages at most")), text(msg("Full"))});
    title_->setObjectName("reportTitle");
    title_->setText(qs(project.name));
    title_->setCursorPosition(0);
    author_->setObjectName("reportAuthor");
    author_->setText(qs(project.author));
    recommendation_->setObjectName("reportRecommendation");
    recommendation_->setPlainText(qs(project.recommendation));
    recommendation_->setPlaceholderText(text(msg("In your own words. The project keeps it.")));
    recommendation_->setTabChangesFocus(true);
    recommendation_->setFixedHeight(6 * fontMetrics().height());
    parts_->setObjectName("reportParts");
    parts_->setHeaderHidden(true);
    parts_->setMinimumHeight(4 * fontMetrics().height());
    map_->setObjectName("reportMap");
    map_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const QSettings settings;
    rows_->setObjectName("reportRows");
    rows_->setRange(0, 100'000);
    rows_->setSingleStep(5);
    rows_->setSpecialValueText(text(msg("All")));
    rows_->setKeyboardTracking(false);
    rows_->setValue(settings.value("report/rows", static_cast<int>(ReportOptions().tableRows)).toInt());
    paper_->setObjectName("reportPaper");
    for (const QPageSize::PageSizeId size : {QPageSize::A4, QPageSize::Letter})
        paper_->addItem(QPageSize::key(size), size);
    paper_->setCurrentText(settings.value("report/paper").toString());
}

ReportPreset ReportForm::preset() const {
    return preset_->currentIndex() == 0 ? ReportPreset::Brief : ReportPreset::Full;
}

ReportOptions ReportForm::options() const {
    return {preset(), static_cast<QPageSize::PageSizeId>(paper_->currentData().toInt()),
            static_cast<std::size_t>(rows_->value()), omitted_.at(preset()), mapKey_};
}

std::string ReportForm::title() const {
    return title_->text().toStdString();
}

std::string ReportForm::author() const {
    return author_->text().toStdString();
}

std::string ReportForm::recommendation() const {
    return recommendation_->toPlainText().toStdString();
}

void ReportForm::listParts() {
    const bool full = preset() == ReportPreset::Full;
    const auto makePart = [this](const std::string& key, const Message& title) {
        auto* item = new QTreeWidgetItem({text(title)});
        item->setData(0, Qt::UserRole, qs(key));
        item->setCheckState(0, omitted_[preset()].contains(key) ? Qt::Unchecked : Qt::Checked);
        return item;
    };
    const int current = parts_->indexOfTopLevelItem(parts_->currentItem());
    parts_->clear();
    parts_->setRootIsDecorated(full);
    for (const Chapter& chapter : chapters_) {
        QTreeWidgetItem* item = makePart(chapter.key, chapter.title);
        if (full && chapter.findings)
            for (const Section& section : chapter.findings->sections)
                item->addChild(makePart(chapter.key + "/" + section.key, section.title));
        parts_->addTopLevelItem(item);
    }
    if (full)
        parts_->addTopLevelItems({makePart(networkPartKey, msg("The network")),
                                  makePart(methodPartKey, msg("Assumptions and method")),
                                  makePart(glossaryPartKey, msg("What the measures mean"))});
    parts_->setCurrentItem(parts_->topLevelItem(current));
    form_->setRowVisible(map_, !full);
    form_->setRowVisible(rows_, full);
    listMaps();
}

void ReportForm::listMaps() {
    const ReportOptions chosen = options();
    ReportContent content;
    std::ranges::copy_if(chapters_, std::back_inserter(content.chapters),
                         [&](const Chapter& chapter) { return !chosen.omitted.contains(chapter.key); });
    const MapLayer* shown = Digest(content, chosen).map().first;
    map_->clear();
    for (const Chapter& chapter : content.chapters) {
        for (const MapLayer* layer : mapsOf(chapter)) {
            if (layer != shown && map_->findText(text(layer->title)) >= 0)
                continue;
            map_->addItem(text(layer->title), qs(layer->key));
            if (layer == shown)
                map_->setCurrentIndex(map_->count() - 1);
        }
    }
    map_->view()->setMinimumWidth(map_->view()->sizeHintForColumn(0));
    map_->setEnabled(map_->count() > 1);
}

void ReportForm::omit(const std::string& key) {
    omitted_[preset()].insert(key);
    listParts();
}

void ReportForm::remember() const {
    QSettings().setValue("report/rows", rows_->value());
    QSettings().setValue("report/paper", paper_->currentText());
}

} // namespace trunkline::ui
