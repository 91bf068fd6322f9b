#include "core/io/text/value_text.h"

#include "core/io/text/list_text.h"
#include "core/io/text/shape_text.h"
#include "core/model/failure_forms.h"

namespace trunkline::io {
namespace {

struct ValueTexter {
    const Field& field;
    const Language& language;

    template <typename List, typename Write>
    static std::string joined(const List& list, const Write& write) {
        std::string text;
        for (const auto& item : list)
            text.append(text.empty() ? "" : "; ").append(write(item));
        return text;
    }
    /// A key in quotation marks is one that this version does not know, and its value is JSON.
    static std::string unknownText(const UnknownKeys& keys, const char* separator) {
        std::string text;
        for (const auto& [key, json] : keys)
            text.append(separator).append(inQuotes(key)).append(" = ").append(inQuotes(json));
        return text;
    }

    std::string operator()(std::monostate /*empty*/) const { return {}; }
    std::string operator()(bool flag) const { return (flag ? msg("Yes") : msg("No")).render(language); }
    std::string operator()(double number) const { return formatNumber({number, NumberFormat::Exact}, language); }
    std::string operator()(const std::string& text) const {
        const auto choice = std::ranges::find(field.choices, text, &Choice::key);
        return choice == field.choices.end() ? text : choice->title.render(language);
    }
    std::string operator()(const Ids& ids) const { return namesText(ids); }
    std::string operator()(const IdLists& lists) const {
        return joined(lists, [](const Ids& ids) -> std::string {
            if (ids == Ids{"()"})
                return inQuotes("()");
            return ids.empty() ? "()" : namesText(ids);
        });
    }
    std::string operator()(const Numbers& numbers) const {
        return field.type == FieldType::Shape ? shapeText(numbers) : joined(numbers, *this);
    }
    std::string operator()(const Shares& shares) const {
        return joined(shares,
                      [&](const auto& share) { return quotedIfNeeded(share.first) + " = " + (*this)(share.second); });
    }
    std::string operator()(const Point& point) const { return (*this)(Numbers{point.x, point.y}); }
    std::string operator()(const Failure& failure) const {
        Shares given;
        for (const FailurePart& part : failureParts())
            if (failure.*part.member)
                given.emplace_back(part.field.key, *(failure.*part.member));
        return (*this)(given) + unknownText(failure.unknown, "; ");
    }
    std::string operator()(const Bundles& bundles) const {
        return joined(bundles, [](const Bundle& bundle) {
            return std::to_string(bundle.circuits) + (bundle.via.empty() ? "" : " via " + namesText(bundle.via)) +
                   unknownText(bundle.unknown, ", ");
        });
    }
};

} // namespace

std::string valueText(const Field& field, const Value& value, const Language& language) {
    if (field.zeroIsNone && value == Value(0.0))
        return msg("None").render(language);
    return std::visit(ValueTexter{field, language}, value);
}

} // namespace trunkline::io
