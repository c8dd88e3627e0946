#include "domain/reconciliation/matching.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <string_view>

namespace tuoguan::reconciliation {
namespace {

enum class Level : std::uint8_t { Referenced, Single, Narrow, Wide };

struct Bundle
{
    std::tuple<Money, Quantity, std::string_view, std::string_view> sum; // With the key and the reference.
    std::vector<std::size_t> places;
};

/// One side's lines, less those that have been matched.
class Lines
{
public:
    explicit Lines(const std::vector<Item>& items) : left(items.size()), m_items(items), m_isTaken(items.size())
    {
        std::iota(left.begin(), left.end(), 0);
    }

    [[nodiscard]] std::vector<Bundle> bundles(Level level) const
    {
        std::vector<Bundle> all;
        std::map<std::pair<std::string_view, std::string_view>, std::size_t> groups;
        for (const std::size_t place : left) {
            const Item& item = m_items[place];
            const std::string_view name =
                level == Level::Referenced ? item.reference : item.groups[level == Level::Wide ? 1 : 0];
            if (level != Level::Single && name.empty())
                continue;
            const std::size_t index =
                level <= Level::Single ? all.size() : groups.try_emplace({item.key, name}, all.size()).first->second;
            if (index == all.size())
                all.push_back({{{}, {}, item.key, level == Level::Referenced ? name : std::string_view()}});
            std::get<Money>(all[index].sum) += item.amount;
            std::get<Quantity>(all[index].sum) += item.quantity;
            all[index].places.push_back(place);
        }
        return all;
    }

    std::vector<std::size_t> take(Bundle& bundle)
    {
        for (const std::size_t place : bundle.places)
            m_isTaken[place] = true;
        return std::move(bundle.places);
    }

    void dropTaken()
    {
        std::erase_if(left, [this](std::size_t place) { return m_isTaken[place]; });
    }

    std::vector<std::size_t> left;

private:
    const std::vector<Item>& m_items;
    std::vector<bool> m_isTaken;
};

void pairOff(Lines& ours, Level ourLevel, Lines& theirs, Level theirLevel, std::vector<Match>& matches)
{
    std::vector<Bundle> left = ours.bundles(ourLevel);
    std::vector<Bundle> right = theirs.bundles(theirLevel);
    std::ranges::stable_sort(left, {}, &Bundle::sum);
    std::ranges::stable_sort(right, {}, &Bundle::sum);
    for (auto one = left.begin(), other = right.begin(); one != left.end() && other != right.end();) {
        if (one->sum == other->sum)
            matches.push_back({ours.take(*one++), theirs.take(*other++)});
        else
            ++(one->sum < other->sum ? one : other);
    }
    ours.dropTaken();
    theirs.dropTaken();
}

} // namespace

Matching match(const std::vector<Item>& ours, const std::vector<Item>& theirs)
{
    using enum Level;
    Lines left(ours);
    Lines right(theirs);
    Matching result;
    // Whole groups go before single lines, or a line that happened to have the amount of one member would break them.
    for (const auto& [ourLevel, theirLevel] : {std::pair(Referenced, Referenced),
                                               {Narrow, Single},
                                               {Wide, Single},
                                               {Single, Single},
                                               {Narrow, Single},
                                               {Wide, Single},
                                               {Single, Narrow},
                                               {Single, Wide},
                                               {Narrow, Narrow},
                                               {Narrow, Wide},
                                               {Wide, Narrow},
                                               {Wide, Wide}})
        pairOff(left, ourLevel, right, theirLevel, result.matches);
    // What nets to nothing in our books never reaches the bank.
    for (const Level level : {Narrow, Wide}) {
        for (Bundle& bundle : left.bundles(level)) {
            if (std::get<Money>(bundle.sum).isZero() && std::get<Quantity>(bundle.sum).isZero())
                result.matches.push_back({left.take(bundle), {}});
        }
        left.dropTaken();
    }
    result.unmatched = {std::move(left.left), std::move(right.left)};
    return result;
}

} // namespace tuoguan::reconciliation
