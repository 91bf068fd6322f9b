#include "tests/support/awkward_text.h"

#include "core/io/project_file.h"
#include "core/io/text/list_text.h"
#include "core/model/references.h"
#include "tests/support/testing.h"

namespace trunkline::testing {
namespace {

const std::string& anyOf(const Ids& texts, Dice& dice) {
    return texts[dice.below(texts.size())];
}

std::string awkwardScraps(Dice& dice) {
    static const Ids scraps{" ",          "\"",
                            "\"\"",       "\\",
                            "\\u0000",    "'",
                            ",",          ";",
                            "=",          ":",
                            "|",          ">",
                            "()",         "[]",
                            "{",          "-",
                            "%1",         "<b>",
                            "\t",         "\n",
                            "\r",         "\x01",
                            "\x1A",       "\x1F",
                            "\x7F",       std::string(1, '\0'),
                            "é",          "e\u0301",
                            "\u00A0",     "\u200F",
                            "\u2028",     "\uFEFF",
                            "\uFFFF",     "東京",
                            "\U0001F4DE", "\xE9",
                            "\xC0\x80",   std::string(loneSurrogate),
                            "null",       "NaN",
                            "Infinity",   "id",
                            "7",          std::string(300, 'x')};
    std::string text;
    for (int count = 1 + dice.below(4); count > 0; --count)
        text += anyOf(scraps, dice);
    return text;
}

std::string extremeNumber(Dice& dice) {
    static const Ids numbers{
        "0",          "-0",    "5e-324", "1e-400",           "1.7976931348623157e308", "1e309",
        "2147483648", "1e9",   "1e15",   "9007199254740993", "0.1234567890123456789",  "99.9999999999999999%",
        "1,234",      "-1e12", "٠٫٥"};
    return anyOf(numbers, dice);
}

/// Keys that clash with known ones or with each other, and values that JSON readers find hard.
Ids awkwardUnknownKeys(const std::string& start, const std::string& separator, const Ids& known, Dice& dice) {
    const auto entry = [&](const std::string& key, const std::string& json) {
        return separator + io::inQuotes(key) + " = " + io::inQuotes(json);
    };
    const std::size_t depth = 62 + dice.below(5);
    return {start + entry(anyOf(known, dice), "5"),
            start + entry("x", "1") + entry("x", "2"),
            start + entry(awkwardScraps(dice), "null"),
            start + entry("\x1F" + known.front(), "-0.0"),
            start + entry("x", std::string(depth, '[') + std::string(depth, ']')),
            start + entry("x", R"({"a": 1, "\u0061": 2})")};
}

Ids plausibleTexts(const Project& project, const Field& field, Dice& dice) {
    Ids names = holdsReferences(field) ? candidatesFor(project, field) : Ids();
    for (const Choice& choice : field.choices)
        names.push_back(choice.key);
    if (names.empty())
        names = {"word"};
    const std::string name = io::quotedIfNeeded(anyOf(names, dice));
    const double inRange = std::min(field.maximum, std::max(field.minimum, 0.0) + 17);
    const std::string number = formatNumber({inRange, NumberFormat::Exact});
    const std::string extreme = extremeNumber(dice);
    switch (field.type) {
    case FieldType::Text:
        return {"word", "a" + awkwardScraps(dice) + "z"};
    case FieldType::Choice:
    case FieldType::Id:
    case FieldType::Ids:
    case FieldType::IdLists:
        return {names.front(), names.back(), name};
    case FieldType::Flag:
        return {"yes", "no"};
    case FieldType::Integer:
    case FieldType::Number:
        return {number, formatNumber({std::max(field.minimum, 0.0), NumberFormat::Exact}), extreme};
    case FieldType::Numbers:
    case FieldType::Position:
        return {"0.25; 0.75", extreme + "; " + number};
    case FieldType::Shape:
        return {"0.25 0.75; 1 2", extreme + " " + number};
    case FieldType::Shares:
        return {name + " = 2", name + " = " + extreme, name + " = 1; " + io::inQuotes(io::unquoted(name)) + " = 2"};
    case FieldType::Failure: {
        Ids texts = awkwardUnknownKeys("fit = 3; mttr_h = 2", "; ", {"fit", "mttr_h", "unavailability"}, dice);
        texts.insert(texts.begin(), {"0.25", extreme});
        return texts;
    }
    case FieldType::Bundles:
        break;
    }
    Ids texts = awkwardUnknownKeys("30 via " + name, ", ", {"circuits", "via"}, dice);
    texts.insert(texts.begin(), {"17", extreme + " via " + name});
    return texts;
}

} // namespace

/// The file of the newest format version has them all.
Project projectWithEveryKey() {
    return io::loadProject(sourcePath("tests/data/format/version-2.trunkline"));
}

Ids awkwardTexts(const Project& project, const Field& field, Dice& dice) {
    Ids texts = plausibleTexts(project, field, dice);
    const std::string first = texts.front();
    std::string spoilt = first;
    spoilt.insert(dice.below(first.size() + 1), awkwardScraps(dice));
    texts.insert(texts.end(), {first + "; " + first, spoilt, awkwardScraps(dice), ""});
    return texts;
}

QString faultAfterSaving(const Project& project) {
    const std::string text = io::projectText(project);
    const io::ProjectFile file = io::parseProject(text);
    if (!file.whole)
        return QString::fromStdString("Refused: " + describe(file.problems.front()).render());
    for (const Problem& remark : file.remarks)
        if (remark.code != "misspelt-key")
            return QString::fromStdString("Remarked on: " + describe(remark).render());
    return file.project == project ? QString() : QString::fromStdString("Read differently:\n" + text);
}

} // namespace trunkline::testing
