// Does what the reader does: adds the tutorial's dependencies, and saves each code block under the path that introduces it.
def read = { page -> new File(docs, page).getText('UTF-8').normalize() }

def pom = new File(basedir, 'pom.xml')
def dependencies = (read('tutorial.md') =~ /(?ms)^```xml\n(.*?)^```$/)[0][1]
pom.setText(pom.getText('UTF-8').replace('</dependencies>', dependencies + '</dependencies>'), 'UTF-8')

(read('tutorial.md') + read('testing.md')).eachMatch(/(?ms)`(src\/[^`]+)`[^\n]*:\n\n```\w+\n(.*?)^```$/) { block, path, text ->
    def file = new File(basedir, path)
    file.parentFile.mkdirs()
    file.setText(text, 'UTF-8')
}
true
