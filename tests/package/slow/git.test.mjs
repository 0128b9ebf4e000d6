// The package from a git URL, which npm builds from nothing.

import { testInstalled } from "../installed.mjs";
import { gitUrl } from "../outside.mjs";

testInstalled(() => `git+${gitUrl()}`);
