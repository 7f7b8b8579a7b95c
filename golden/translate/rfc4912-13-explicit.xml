<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Frames">

  <namedType name="Photo" type="asnx:OCTET-STRING"/>

  <namedType name="OfReference">
    <type>
      <sequence>
        <element name="picture">
          <type ref="Photo" explicit="true"/>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="OfItems">
    <type>
      <sequence>
        <element name="picture">
          <type explicit="true">
            <enumerated>
              <enumeration name="matt"/>
            </enumerated>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="OfTagged">
    <type>
      <sequence>
        <element name="picture">
          <type explicit="true">
            <tagged number="1" type="Photo"/>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="OfConstrained">
    <type>
      <sequence>
        <element name="picture">
          <type explicit="true">
            <constrained type="asnx:INTEGER">
              <literalValue>1</literalValue>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="OfStructure">
    <type>
      <sequence>
        <element name="picture">
          <type explicit="true">
            <set>
              <element name="inner" type="Photo"/>
            </set>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="OfCollection">
    <type>
      <sequence>
        <element name="picture">
          <type explicit="true">
            <sequenceOf minSize="1" maxSize="2">
              <element name="item" identifier="" type="Photo"/>
            </sequenceOf>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="OfField">
    <type>
      <sequence>
        <element name="picture">
          <type explicit="true">
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="OfEmbedded">
    <type>
      <sequence>
        <element name="picture">
          <type ref="Sketch" embedded="true" explicit="true"/>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="OfInstance">
    <type>
      <sequence>
        <element name="picture">
          <type explicit="true">
            <sequence>
              <element name="picture">
                <type ref="asnx:NULL" explicit="true"/>
              </element>
            </sequence>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Mounted">
    <type>
      <choice>
        <element name="tagged">
          <type>
            <tagged number="5">
              <type ref="Photo" explicit="true"/>
            </tagged>
          </type>
        </element>
        <element name="limited">
          <type>
            <tagged number="6">
              <type>
                <constrained>
                  <type ref="Photo" explicit="true"/>
                  <size>
                    <literalValue>1</literalValue>
                  </size>
                </constrained>
              </type>
            </tagged>
          </type>
        </element>
        <element name="many">
          <type>
            <tagged number="7">
              <type>
                <setOf>
                  <element name="item" identifier="">
                    <type ref="Photo" explicit="true"/>
                  </element>
                </setOf>
              </type>
            </tagged>
          </type>
        </element>
      </choice>
    </type>
  </namedType>

  <namedType name="PassedOn">
    <type>
      <sequence>
        <element name="picture">
          <type ref="Photo" explicit="true"/>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="NoDummyType">
    <type>
      <sequence>
        <element name="fixed">
          <type>
            <constrained type="asnx:INTEGER">
              <literalValue>2</literalValue>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
