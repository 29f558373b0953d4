-- The PBars language server for Neovim 0.11 or later.
-- Copy this file to ~/.config/nvim/lsp/pbars.lua, and add vim.lsp.enable('pbars') to init.lua.
local jar = vim.env.PBARS_JAR or vim.fs.joinpath(vim.fn.stdpath('data'), 'pbars.jar')

return {
  cmd = { 'java', '-jar', jar, 'lsp' },
  -- A template may have any file type, so its folder decides whether the server attaches.
  root_dir = function(buffer, attach)
    local module = vim.fs.normalize(vim.api.nvim_buf_get_name(buffer)):match('^(.*)/src/main/resources/templates/')
    if module then
      attach(vim.fs.root(module, { 'settings.gradle', 'settings.gradle.kts', 'mvnw', '.git' }) or module)
    end
  end,
}
