// The editor is loaded as the host starts, so that a cached build never holds an old one.
module.exports = require(process.env.HEADLESS_EDITOR);
