<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:g="urn:example:gardens"
             name="Gardens"
             targetNamespace="urn:example:gardens"
             targetPrefix="g">

  <namedValue name="three" type="asnx:INTEGER" literalValue="3"/>

  <namedType name="Bed">
    <type>
      <set>
        <optional>
          <element name="width" type="asnx:INTEGER"/>
          <default literalValue="1"/>
        </optional>
        <optional>
          <attribute name="shaded" type="asnx:BOOLEAN"/>
        </optional>
      </set>
    </type>
  </namedType>

  <namedType name="Depths">
    <type>
      <list>
        <item name="depth" type="asnx:INTEGER"/>
      </list>
    </type>
  </namedType>

  <namedType name="Names">
    <type>
      <list>
        <item name="name" type="asnx:QName"/>
      </list>
    </type>
  </namedType>

  <namedType name="Size">
    <type>
      <union>
        <member name="count" type="asnx:INTEGER"/>
        <member name="word" type="asnx:UTF8String"/>
      </union>
    </type>
  </namedType>

  <namedType name="Plot">
    <type>
      <sequence>
        <element ref="g:bed"/>
        <optional>
          <element name="spare" type="asnx:INTEGER"/>
        </optional>
        <optional>
          <element name="next" type="g:Plot"/>
        </optional>
        <optional>
          <attribute name="id" type="asnx:INTEGER"/>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedValue name="empty" type="g:Bed">
    <literalValue/>
  </namedValue>

  <namedValue name="likeDefault" type="g:Bed">
    <literalValue shaded="true">
      <width>1</width>
    </literalValue>
  </namedValue>

  <namedValue name="unsorted">
    <type>
      <setOf>
        <element name="item" identifier="" type="asnx:INTEGER"/>
      </setOf>
    </type>
    <literalValue>
      <item>9</item>
      <item>1</item>
    </literalValue>
  </namedValue>

  <namedValue name="chosen">
    <type>
      <choice>
        <element name="rose" type="asnx:NULL"/>
      </choice>
    </type>
    <literalValue>
      <rose/>
    </literalValue>
  </namedValue>

  <namedValue name="depths" type="g:Depths" literalValue="10 20"/>

  <namedValue name="noDepths" type="g:Depths" literalValue=""/>

  <namedValue name="size" type="g:Size">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" asnx:member="word">7</literalValue>
  </namedValue>

  <namedType name="OnlyDepths">
    <type>
      <constrained type="g:Depths">
        <literalValue>1 2</literalValue>
      </constrained>
    </type>
  </namedType>

  <namedValue name="qualified" type="asnx:QName">
    <literalValue xmlns:ns1="urn:example:latin">ns1:rosa</literalValue>
  </namedValue>

  <namedValue name="unqualified" type="asnx:QName">
    <literalValue>weed</literalValue>
  </namedValue>

  <namedValue name="names" type="g:Names">
    <literalValue xmlns:ns1="urn:example:latin" xmlns:ns2="urn:example:greek">ns1:rosa ns2:iris ns1:viola</literalValue>
  </namedValue>

  <namedValue name="localNames" type="g:Names">
    <literalValue>moss</literalValue>
  </namedValue>

  <namedValue name="sign" type="asnx:Markup">
    <literalValue lang="en">keep <b>off</b></literalValue>
  </namedValue>

  <namedType name="Label">
    <type>
      <sequence>
        <attribute ref="xml:lang" embedded="true"/>
        <attribute name="source" type="asnx:UTF8String"/>
        <element name="genus" type="asnx:QName"/>
      </sequence>
    </type>
  </namedType>

  <namedValue name="label" type="g:Label">
    <literalValue xml:lang="la" source="urn:example:latin" xmlns:ns1="urn:example:latin">
      <genus>ns1:rosa</genus>
    </literalValue>
  </namedValue>

  <namedValue name="plot" type="g:Plot">
    <literalValue xmlns:g="urn:example:gardens" xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <g:bed>
        <width asnx:literal="false" ref="g:three"/>
      </g:bed>
      <next asnx:literal="false">
        <element name="g:bed">
          <literalValue>
            <width>2</width>
          </literalValue>
        </element>
        <attribute name="id" value="g:three"/>
      </next>
    </literalValue>
  </namedValue>

  <element name="bed" type="g:Bed"/>

</asnx:module>
