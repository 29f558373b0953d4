-- For benchmarks/soak: asks for each path in turn, and compares each answer with the page that was saved for it.
-- Each thread has one connection, so an answer belongs to the thread's last request.
local threads, paths, expected, current = {}, {}, {}, 0
pages, wrong = 0, 0

local function withoutTokens(page)
    return (page:gsub('value="[%w_-]+" ?/?>', function(field) return #field > 60 and "" or field end))
end

function setup(thread)
    table.insert(threads, thread)
end

function init(args)
    for i = 2, #args do
        paths[i - 1] = args[i]
        local file = assert(io.open(args[1] .. "." .. (i - 1)))
        expected[i - 1] = withoutTokens(file:read("*a"))
        file:close()
    end
end

-- The first path is the long page, which is asked for seldom. The last is another missing URL each time.
function request()
    current = pages % 200 == 7 and 1 or 2 + pages % (#paths - 1)
    return wrk.format("GET", paths[current] .. (current == #paths and math.random(1e9) or ""))
end

function response(_, _, body)
    pages = pages + 1
    wrong = wrong + (withoutTokens(body) == expected[current] and 0 or 1)
end

function done(summary)
    local allWrong, errors = 0, summary.errors
    for _, thread in ipairs(threads) do
        allWrong = allWrong + thread:get("wrong")
    end
    print(("%d pages, %d wrong, %d failed"):format(
        summary.requests, allWrong, errors.connect + errors.read + errors.write + errors.timeout))
end
