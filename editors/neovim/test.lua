-- Edits one of the sample's templates, without saving it, with pbars.lua as the set-up. .ci/neovim runs this.
local PATIENCE = 120000

local function check(holds, what, got)
  if not holds then
    error(what .. ' is missing. Got ' .. vim.inspect(got))
  end
  print('Neovim got ' .. what .. '\n')
end

vim.lsp.enable('pbars')
vim.cmd.edit('sample-app/src/main/resources/templates/components/pager.html')
assert(vim.wait(PATIENCE, function()
  return #vim.lsp.get_clients({ bufnr = 0, name = 'pbars' }) == 1
end), 'the server did not attach')
local client = vim.lsp.get_clients({ bufnr = 0, name = 'pbars' })[1]

-- Asks at the end of `before`, on the template's second line.
local function ask(method, before)
  vim.api.nvim_win_set_cursor(0, { 2, #before })
  local answer = assert(client:request_sync(method, vim.lsp.util.make_position_params(0, client.offset_encoding), PATIENCE, 0))
  return assert(answer.result, vim.inspect(answer.err))
end

vim.api.nvim_buf_set_lines(0, 1, 1, true, { '😀 {{page.nmber}} {{page.number}}' })
vim.wait(PATIENCE, function()
  return #vim.diagnostic.get(0) > 0
end)
local found = vim.diagnostic.get(0)
check(#found == 1 and found[1].code == 'unknown-property' and found[1].col == #'😀 {{page.', 'a diagnostic', found)

local labels = vim.tbl_map(function(item)
  return item.label
end, ask('textDocument/completion', '😀 {{page.'))
check(vim.list_contains(labels, 'number'), 'a completion', labels)

local places = ask('textDocument/definition', '😀 {{page.nmber}} {{page.num')
assert(#places == 1, 'there is no definition')
vim.lsp.util.show_document(places[1], client.offset_encoding)
local reached = vim.fs.basename(vim.api.nvim_buf_get_name(0)) .. ' ' .. vim.fn.expand('<cword>')
check(reached == 'Page.java number', 'a definition', reached)

client:stop()
