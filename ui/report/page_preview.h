#pragma once

#include <QAbstractScrollArea>
#include <QImage>

#include <map>
#include <memory>

namespace trunkline::ui {

class Runner;
struct ReportPages;

/// A report's pages, one under another. A page is drawn on a worker when it scrolls into view.
class PagePreview : public QAbstractScrollArea {
public:
    explicit PagePreview(Runner& runner);

    void setReport(std::shared_ptr<const ReportPages> report);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    struct Picture {
        QImage image;
        bool current = true; ///< One that is not stays on show until it is drawn again.
    };

    QSize pageSize() const;
    QRect placeOf(std::size_t page) const;
    void reload();
    void drawNextPage();

    Runner& runner_;
    std::shared_ptr<const ReportPages> report_;
    std::map<std::size_t, Picture> pictures_;
};

} // namespace trunkline::ui
