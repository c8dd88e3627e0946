#pragma once

namespace tuoguan {

/// From now on, a dialog that would overhang a small screen is shrunk to it, and scrolls if it must.
void fitDialogsToTheScreen();

} // namespace tuoguan
