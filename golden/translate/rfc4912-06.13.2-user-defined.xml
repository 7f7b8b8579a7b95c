<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Seals">

  <namedClass name="KEY">
    <class>
      <valueField name="bits" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedObject name="short" class="KEY">
    <object>
      <field name="bits" literalValue="64"/>
    </object>
  </namedObject>

  <namedObjectSet name="Keys" class="KEY">
    <objectSet>
      <object ref="short"/>
    </objectSet>
  </namedObjectSet>

  <namedValue name="rounds" type="asnx:INTEGER" literalValue="3"/>

  <namedType name="Silent">
    <type>
      <constrained type="asnx:BIT-STRING">
        <constrainedBy/>
      </constrained>
    </type>
  </namedType>

  <namedType name="Described">
    <type>
      <constrained type="asnx:BIT-STRING">
        <constrainedBy>
          <annotation>parity is even &amp; length &lt; 9</annotation>
        </constrainedBy>
      </constrained>
    </type>
  </namedType>

  <namedType name="Everything">
    <type>
      <constrained type="asnx:BIT-STRING">
        <constrainedBy>
          <annotation>sealed with these</annotation>
          <valueParameter type="asnx:INTEGER" literalValue="5"/>
          <valueParameter type="asnx:INTEGER" value="rounds"/>
          <valueSetParameter type="asnx:INTEGER">
            <valueSet>
              <union>
                <literalValue>1</literalValue>
                <literalValue>2</literalValue>
              </union>
            </valueSet>
          </valueSetParameter>
          <objectParameter class="KEY" object="short"/>
          <objectParameter class="KEY">
            <object>
              <field name="bits" literalValue="128"/>
            </object>
          </objectParameter>
          <objectSetParameter class="KEY" objectSet="Keys"/>
          <objectSetParameter class="KEY">
            <objectSet>
              <object ref="short"/>
              <extension/>
            </objectSet>
          </objectSetParameter>
          <typeParameter type="Silent"/>
          <typeParameter>
            <type>
              <setOf>
                <element name="item" identifier="" type="asnx:NULL"/>
              </setOf>
            </type>
          </typeParameter>
          <classParameter class="KEY"/>
        </constrainedBy>
      </constrained>
    </type>
  </namedType>

</asnx:module>
