#pragma once

#include "domain/accounts/book.h"

namespace tuoguan {

/// The way by which cash comes or goes.
enum class Stream : std::uint8_t { Exchange, Interbank, Placements, Income, Registrar, Fees, Reserve, Other };

inline constexpr auto streams = std::to_array<Word<Stream>>({{Stream::Exchange, "exchange"},
                                                             {Stream::Interbank, "interbank"},
                                                             {Stream::Placements, "placements"},
                                                             {Stream::Income, "income"},
                                                             {Stream::Registrar, "registrar"},
                                                             {Stream::Fees, "fees"},
                                                             {Stream::Reserve, "reserve"},
                                                             {Stream::Other, "other"}});

/// One movement on the custody account.
struct CashLine
{
    Date day;
    Money amount; // A receipt is positive.
    Stream stream = Stream::Other;
    EntryKind kind = EntryKind::Manual;
    std::string subject;
    std::string market;
    Account against;
    Source source;
};

/// `placements` tell which repos settle through an exchange.
[[nodiscard]] std::vector<CashLine> cashLinesOf(const Journal& journal, const std::vector<Placement>& placements);

} // namespace tuoguan
