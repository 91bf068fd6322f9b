#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/component_ids.h"
#include "core/findings/element_namer.h"
#include "core/findings/table_building.h"

#include <functional>

/// What the tables of the blocking results share.
namespace trunkline::blocking {

/// Adds each flow's service to a table of these flows, if the project has services.
void addServiceColumn(Table& table, const Project& project, const std::function<int(std::size_t row)>& flowAt);

Message erlangUnit();
/// The project's currency for each busy hour.
Message revenueUnit(const Project& project);

/// "a, b and c", or "Nothing failed".
Message stateName(const Project& project, const std::vector<int>& failed);

/// Names states in tables and charts. A state of a run also stands for those in which alike components fail instead.
class StateNamer {
public:
    /// For states that were asked for by name.
    explicit StateNamer(const Project& project) : project_(project), namer_(project) {}
    explicit StateNamer(const BlockingResult& run);

    Cell cell(const std::vector<int>& failed) const;
    Message name(const std::vector<int>& failed) const;

private:
    /// How many other components cut the same things as this one.
    std::size_t alikeOf(int row) const { return alike_.empty() ? 0 : alike_[row]; }

    const Project& project_;
    ElementNamer namer_;
    std::vector<std::size_t> alike_;
};

Column failedComponentsColumn();

/// A probability with only the digits that its range supports.
Number rangedPercent(const Ranged& figure);

/// Columns for the nominal and the mean blocking, with the mean's range.
void addBlockingColumns(Table& table, const std::function<const Best&(std::size_t row)>& blockingAt);

/// Marks the table as one of estimates, if the result's figures are that.
void markIfRough(Table& table, const BlockingResult& result);

/// For a table that has a loss below zero.
Message negativeLossNote();

Column offeredColumn();
Column trunkOfferedColumn();
Column nominalBlockingColumn();
Column meanBlockingColumn();
Column abandonedColumn();
Column overflowColumn();
Column peakednessColumn();
Column extraLostColumn();
Column extraRevenueColumn(const Project& project);

} // namespace trunkline::blocking
