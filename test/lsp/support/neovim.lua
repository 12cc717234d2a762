-- Attaches Neovim's own client to the open file, and prints its diagnostics and the hover on its last line's join.
local id = vim.lsp.start_client({
  cmd = { vim.env.NODE, vim.env.JOINSIGHT, 'lsp', '--stdio' },
  root_dir = vim.fn.getcwd(),
  settings = { joinsight = { rules = { ['missed-broadcast'] = 'error' } } },
  -- Newer versions do this by themselves.
  on_init = function(client)
    client.notify('workspace/didChangeConfiguration', { settings = client.config.settings })
  end,
})
vim.lsp.buf_attach_client(0, id)
vim.wait(45000, function() return #vim.diagnostic.get(0) > 0 end, 50)

vim.cmd('normal! Gfj')
local answers = vim.lsp.buf_request_sync(0, 'textDocument/hover', vim.lsp.util.make_position_params(0, 'utf-16'), 45000)
io.stdout:write(vim.fn.json_encode({ diagnostics = vim.diagnostic.get(0), hover = answers[id].result }))
