#pragma once

#include "core/io/sheets/row_identity.h"

#include <map>

namespace trunkline::io {

/// The values that one row of a list's table gives, and how they are written into its element.
class RowValues {
protected:
    RowValues(const PlannedSheet& sheet, const RowIdentity& identity, ImportDraft& draft)
        : sheet_(sheet), identity_(identity), row_(identity.row), draft_(draft), schema_(schemaOf(sheet.use().list)) {}

    template <typename T>
    const T* given(const std::string& key) const {
        const auto found = values_.find(key);
        return found == values_.end() ? nullptr : std::get_if<T>(&found->second);
    }
    std::string givenText(const std::string& key) const {
        return given<std::string>(key) != nullptr ? *given<std::string>(key) : std::string();
    }
    void fail(std::string_view key, const char* code, Message message) const {
        sheet_.report(row_, sheet_.columnOf(key).value_or(0), code, std::move(message));
    }
    /// Reports the blank cell. Throws InputError if the table has no such column at all.
    void missing(const std::string& key) const;
    /// `element` is a row of the draft's list.
    void store(std::size_t element, bool isNew);

    const PlannedSheet& sheet_;
    const RowIdentity& identity_;
    std::size_t row_;
    ImportDraft& draft_;
    const ListSchema& schema_;
    std::map<std::string, Value> values_; ///< Of the cells that are not blank, by their columns' keys.
    bool hasRoutes_ = false;

private:
    void gatherFailure(std::size_t element);
    void gatherPosition();
    void storeBundle(TrunkGroup& trunk) const;
    void storeOtherName(std::size_t element) const;
};

} // namespace trunkline::io
