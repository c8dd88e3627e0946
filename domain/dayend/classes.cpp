#include "domain/dayend/steps.h"
#include "domain/money/exact.h"

namespace tuoguan {

void splitBetweenClasses(Bookkeeper& keeper)
{
    Book& book = keeper.book;
    book.navDecimals = keeper.terms().navDecimals.value();
    const Money netAssets = book.netAssets();

    // A class that was wholly redeemed leaves its odd fen to the others.
    std::vector<ShareClass*> held;
    Money bases;
    Money salesFees;
    for (ShareClass& shareClass : book.classes) {
        if (!shareClass.units.isPositive()) {
            shareClass = {.letter = shareClass.letter};
            continue;
        }
        const Bookkeeper::ClassMovement& movement = keeper.classMovements[shareClass.letter];
        shareClass.netAssets += movement.flows;
        bases += shareClass.netAssets;
        salesFees += movement.salesFee;
        held.push_back(&shareClass);
    }
    if (held.empty())
        return keeper.refuse(Cause::NoUnits, {}, keeper.today().iso());

    const Money commonResult = netAssets - bases + salesFees;
    Money remainder = netAssets;
    for (ShareClass* shareClass : std::span(held).subspan(1)) {
        const Exact share = keeper.terms().classSplit == ClassSplit::ByUnits ? shareClass->units / book.units()
                                                                             : shareClass->netAssets / bases;
        shareClass->netAssets += (commonResult * share).toFen() - keeper.classMovements[shareClass->letter].salesFee;
        remainder -= shareClass->netAssets;
    }
    held.front()->netAssets = remainder;
    for (ShareClass* shareClass : held)
        shareClass->nav = navOf(shareClass->netAssets, shareClass->units, book.navDecimals);
}

} // namespace tuoguan
