<#import "parts.ftlh" as parts>
<@parts.layout>
<h1>${title}</h1>
<#list items as product>
<@parts.card product/>
</#list>
</@parts.layout>
