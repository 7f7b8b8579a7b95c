<?xml version="1.0"?>
<!DOCTYPE s:scalars [<!ENTITY who "world">]>
<s:scalars xmlns:s="urn:schema">
 <flag> 1 </flag>
 <number>+007</number>
 <real>12.50e1</real>
 <bits>c a</bits>
 <octets>0aFf</octets>
 <time>2030-01-01T00:30:00.500+01:00</time>
 <text><![CDATA[<hello> ]]><!-- between -->&who;&#33;</text>
 <name xmlns:p="urn:p">p:q</name>
 <list> 1
  2 </list>
 <union>12</union>
 <set><word>b</word><word>a</word></set>
 <usual>1</usual>
</s:scalars>
