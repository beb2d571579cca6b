-- Opens a file and prints, as JSON, the text under each diagnostic, the hover on line 3 and the inlay hints.
local give_up_ms = 30000

vim.cmd.edit(vim.fn.fnameescape(arg[1]))
assert(vim.wait(give_up_ms, function() return #vim.diagnostic.get(0) > 0 end), 'no diagnostics; filetype: ' .. vim.bo.filetype)

local client = vim.lsp.get_clients({ bufnr = 0 })[1]
local function request(method, params)
  params.textDocument = vim.lsp.util.make_text_document_params(0)
  return assert(client:request_sync(method, params, give_up_ms, 0)).result
end

local whole = { start = { line = 0, character = 0 }, ['end'] = { line = vim.api.nvim_buf_line_count(0), character = 0 } }
io.stdout:write(vim.json.encode({
  marked = vim.tbl_map(function(found)
    return vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1]
  end, vim.diagnostic.get(0)),
  hover = request('textDocument/hover', { position = { line = 2, character = 1 } }).contents.value,
  hints = request('textDocument/inlayHint', { range = whole }),
}))
