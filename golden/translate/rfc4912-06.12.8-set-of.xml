<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Bags">

  <namedType name="Unnamed">
    <type>
      <setOf>
        <element name="item" identifier="" type="asnx:BOOLEAN"/>
      </setOf>
    </type>
  </namedType>

  <namedType name="Named">
    <type>
      <setOf>
        <element name="marble" type="asnx:INTEGER"/>
      </setOf>
    </type>
  </namedType>

  <namedType name="Grouped">
    <type>
      <setOf>
        <group name="entry">
          <type>
            <choice>
              <element name="marble" type="asnx:INTEGER"/>
              <element name="jack" type="asnx:NULL"/>
            </choice>
          </type>
        </group>
      </setOf>
    </type>
  </namedType>

</asnx:module>
