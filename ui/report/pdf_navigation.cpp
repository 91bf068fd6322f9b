#include "ui/report/pdf_navigation.h"

// qpdf's C interface, since Clang cannot compile the C++ headers of qpdf 11.3 as C++20.
#include <qpdf/qpdf-c.h>

#include <stdexcept>

namespace trunkline::ui {
namespace {

class PdfEditor {
public:
    PdfEditor(const QByteArray& drawn, const ReportPages& report) : report_(report) {
        qpdf_silence_errors(pdf_);
        qpdf_read_memory(pdf_, "report", drawn.constData(), static_cast<unsigned long long>(drawn.size()), nullptr);
        throwIfFailed();
    }

    void addBookmarks() {
        if (report_.bookmarks.empty())
            return;
        const qpdf_oh outline = newObject("<< /Type /Outlines >>");
        qpdf_oh chapter = outline;
        for (const Bookmark& bookmark : report_.bookmarks) {
            const qpdf_oh entry = newObject("<< >>");
            set(entry, "/Title", textOf(bookmark.title));
            set(entry, "/Dest", destination(bookmark));
            appendChild(bookmark.nested ? chapter : outline, entry, !bookmark.nested);
            if (!bookmark.nested)
                chapter = entry;
        }
        set(qpdf_get_root(pdf_), "/Outlines", outline);
        set(qpdf_get_root(pdf_), "/PageMode", qpdf_oh_new_name(pdf_, "/UseOutlines"));
    }

    void addLinks(std::size_t page) {
        const qpdf_oh links = arrayOf({});
        for (const PageItem& item : report_.pages[page]) {
            if (!item.link)
                continue;
            const qpdf_oh link = newObject("<< /Type /Annot /Subtype /Link /Border [0 0 0] >>");
            const QRectF& box = item.box;
            set(link, "/Rect", arrayOf({points(box.left()), up(box.bottom()), points(box.right()), up(box.top())}));
            set(link, "/Dest", destination(report_.bookmarks.at(*item.link)));
            qpdf_oh_append_item(pdf_, links, link);
        }
        set(qpdf_get_page_n(pdf_, page), "/Annots", links);
    }

    void addAuthor() {
        if (!report_.author.isEmpty())
            set(get(qpdf_get_trailer(pdf_), "/Info"), "/Author", textOf(report_.author));
    }

    std::string bytes() {
        qpdf_init_write_memory(pdf_);
        qpdf_set_decode_level(pdf_, qpdf_dl_none);
        throwIfFailed();
        qpdf_write(pdf_);
        throwIfFailed();
        const unsigned char* first = qpdf_get_buffer(pdf_);
        return {first, first + qpdf_get_buffer_length(pdf_)};
    }

private:
    static void close(qpdf_data pdf) { qpdf_cleanup(&pdf); }

    void throwIfFailed() {
        if (qpdf_has_error(pdf_) != QPDF_FALSE)
            throw std::runtime_error(qpdf_get_error_full_text(pdf_, qpdf_get_error(pdf_)));
    }

    qpdf_oh get(qpdf_oh dictionary, const char* key) { return qpdf_oh_get_key(pdf_, dictionary, key); }
    void set(qpdf_oh dictionary, const char* key, qpdf_oh value) { qpdf_oh_replace_key(pdf_, dictionary, key, value); }
    qpdf_oh newObject(const char* source) { return qpdf_make_indirect_object(pdf_, qpdf_oh_parse(pdf_, source)); }
    qpdf_oh textOf(const QString& words) { return qpdf_oh_new_unicode_string(pdf_, words.toUtf8().constData()); }

    qpdf_oh arrayOf(std::initializer_list<qpdf_oh> items) {
        const qpdf_oh array = qpdf_oh_new_array(pdf_);
        for (const qpdf_oh item : items)
            qpdf_oh_append_item(pdf_, array, item);
        return array;
    }

    // A PDF measures in points, up from the foot of the page.
    qpdf_oh points(double length) { return qpdf_oh_new_integer(pdf_, qRound(0.75 * length)); }
    qpdf_oh up(double y) { return points(report_.pageSize().height() - y); }

    qpdf_oh destination(const Bookmark& bookmark) {
        const qpdf_oh unchanged = qpdf_oh_new_null(pdf_);
        return arrayOf({qpdf_get_page_n(pdf_, bookmark.page), qpdf_oh_new_name(pdf_, "/XYZ"), unchanged,
                        up(bookmark.top - 12), unchanged});
    }

    /// `open` shows the parent's children at first.
    void appendChild(qpdf_oh parent, qpdf_oh child, bool open) {
        set(child, "/Parent", parent);
        long long count = 1;
        if (qpdf_oh_has_key(pdf_, parent, "/Last") != QPDF_FALSE) {
            set(child, "/Prev", get(parent, "/Last"));
            set(get(parent, "/Last"), "/Next", child);
            count += std::abs(qpdf_oh_get_int_value(pdf_, get(parent, "/Count")));
        } else {
            set(parent, "/First", child);
        }
        set(parent, "/Last", child);
        set(parent, "/Count", qpdf_oh_new_integer(pdf_, open ? count : -count));
    }

    const ReportPages& report_;
    std::unique_ptr<std::remove_pointer_t<qpdf_data>, decltype(&close)> owner_{qpdf_init(), close};
    qpdf_data pdf_ = owner_.get();
};

} // namespace

std::string withNavigation(const QByteArray& drawn, const ReportPages& report) {
    PdfEditor editor(drawn, report);
    editor.addBookmarks();
    for (std::size_t page = 0; page < report.pages.size(); ++page)
        editor.addLinks(page);
    editor.addAuthor();
    return editor.bytes();
}

} // namespace trunkline::ui
